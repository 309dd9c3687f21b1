package state

import (
	"strings"
	"testing"

	"banda/solver/phrase"
	"banda/web/internal/store/storetest"
)

const untidyList = `Kitchen, for Monday
Name,Width,Length,Qty,Material,Enabled
Door,4,7,2,Oak,true
Shelf,5,about six,1,Oak,true
Plinth,1,6,0,Oak,true
Spare,1,1,1,Oak,false
`

func (b *tab) importUntidy(list string, add bool) {
	b.Import("kitchen.csv", []byte(list))
	b.wait(func() bool { return b.busy() })
	b.Correct(func(p *Preview) { p.SetWidth("10") })
	b.wait(func() bool { return b.Preview.Rereading.Current() != nil })
	b.Accept(add)
	b.wait(func() bool { return b.busy() || b.Running() })
}

func TestAJobRemembersTheRowsThatItsImportLeftOut(t *testing.T) {
	const want = "Row 4, “Shelf 5 about six 1 Oak true”: it could not be read; " +
		"Row 5, “Plinth 1 6 0 Oak true”: its quantity is 0; " +
		"Row 6, “Spare 1 1 1 Oak false”: it is switched off; " +
		"Row 1, “Kitchen for Monday”: it is not a piece"
	local := storetest.Empty()
	b := newTab(local, "")
	b.importUntidy(untidyList, false)
	b.Save()
	later := newTab(local, "")
	later.OpenStored(b.ID)
	origin := later.Project.Origin
	if got := phrase.List(origin.Omissions()).In(phrase.Language{}); got != want || origin.Material != "Oak" {
		t.Errorf("after a reload, %q has left out: %s", origin.Material, got)
	}

	b.importUntidy(untidyList, true)
	added := b.Project.Origin.RowsLeftOut()
	b.ForgetOrigin()
	forgotten := b.Project.Origin.RowsLeftOut()
	b.Undo()
	b.Undo()
	if undone := b.Project.Origin.RowsLeftOut(); added != 8 || forgotten != 0 || undone != 4 {
		t.Errorf("left out: %d with added rows, %d once forgotten, and %d with both undone", added, forgotten, undone)
	}
}

func TestOfManyRowsLeftOutAJobKeepsTheUnreadable(t *testing.T) {
	b := newTab(storetest.Empty(), "")
	b.importUntidy(untidyList+strings.Repeat("Spare,1,1,1,Oak,false\n", 100)+"Last,1,?,1,Oak,true\n", false)
	origin := b.Project.Origin
	if len(origin.LeftOut) != 50 || origin.RowsLeftOut() != 105 || origin.LeftOut[1].Row != 107 {
		t.Errorf("got %+v", origin)
	}
}
