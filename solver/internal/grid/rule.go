package grid

// AnyStages is the limit on rounds of cuts that stands for no limit. No useful layout comes near it,
// and it keeps the check of any layout quick and shallow.
const AnyStages = 500

// A Rule is what the way of cutting asks of a layout. The zero Rule is a free strip.
type Rule struct {
	Stages  int   // the most rounds of edge-to-edge cuts, or 0 if cuts are free
	Section int64 // the most that may lie between two cuts right across, or 0
	Sheet   int64 // no piece crosses a multiple of this, or 0
}

// IsFreeStrip reports whether the rule asks nothing.
func (r Rule) IsFreeStrip() bool { return r == Rule{} }

// IsStaged reports whether the rounds of cuts are few.
func (r Rule) IsStaged() bool { return r.Stages > 0 && r.Stages < AnyStages }

// Length returns the length of a sheet or a section, or 0 for a roll in one piece.
func (r Rule) Length() int64 { return max(r.Sheet, r.Section) }

// OnLastSheet returns how much of its last sheet a height takes.
func (r Rule) OnLastSheet(height int64) int64 { return (height-1)%r.Sheet + 1 }
