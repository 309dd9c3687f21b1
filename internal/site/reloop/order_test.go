package reloop

import (
	"slices"
	"testing"
)

func TestALoopIsEnteredAtItsHeadAndHoldsItsRareBranches(t *testing.T) {
	const start, body, rejoin, test, end, rare, dead = 0, 1, 2, 3, 4, 5, 6
	f := parse(assemble([][]fragment{
		start:  {jump(test)},
		body:   {mayJump(rare)},
		rejoin: {note(1)},
		test:   {mayJump(body)},
		end:    {finish},
		rare:   {note(2), jump(rejoin)},
		dead:   {jump(start)},
	}))
	if got, want := loopOrder(f), []int{start, test, body, rare, rejoin, end}; !slices.Equal(got, want) {
		t.Errorf("got the order %v, want %v", got, want)
	}
	if loops := newFlow(f.inLoopOrder()); loops.anyEntered(1, len(loops.segments)) {
		t.Errorf("a function with no calls still needs its counter: %v", loops.entered)
	}
}
