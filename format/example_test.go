package format_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"banda/format"
	"banda/solver"
)

// From a cut list to a table of placements.
func Example() {
	file, err := format.Read("shelves.csv", []byte("Name,Width (cm),Length (cm),Qty\nShelf,100,30,2\n"))
	if err != nil {
		log.Fatal(err)
	}
	imported, err := file.Sheets[0].Import(format.Choice{Width: "100"})
	if err != nil {
		log.Fatal(err)
	}
	order, faults := imported.Draft.Order()
	if faults != nil {
		log.Fatal(imported.Draft.Explain(faults[0]))
	}
	result, err := solver.Solve(context.Background(), order.Job, solver.Options{Workers: 1})
	if err != nil {
		log.Fatal(err)
	}
	export, err := format.ExportNamed("csv")
	if err != nil {
		log.Fatal(err)
	}
	if err := export.Write(os.Stdout, &format.Plan{Order: &order, Result: &result}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// piece,label,x,y,w,h,rotated,unit,number
	// 0,Shelf,0,0,100,30,false,cm,1
	// 0,Shelf,0,30,100,30,false,cm,1
}

// A column that was not understood is given its role, and each row gets a verdict.
func ExampleSheet_Import() {
	file, err := format.Read("list.csv", []byte("Width,Length,Needed\n60,40,3\nwide,20,1\n"))
	if err != nil {
		log.Fatal(err)
	}
	sheet := file.Sheets[0]
	sheet.Columns[2].Role = format.Copies
	imported, err := sheet.Import(format.Choice{})
	if err != nil {
		log.Fatal(err)
	}
	for _, verdict := range imported.Verdicts {
		if verdict.Bad {
			fmt.Println(verdict.Message)
		} else {
			row := imported.Draft.Rows[verdict.Row]
			fmt.Println(row.Copies, "of", row.W, "×", row.H)
		}
	}
	// Output:
	// 3 of 60 × 40
	// row 3: width: “wide” is not a length
}

func ExampleDraft_Order() {
	draft := format.Draft{Unit: "in", Width: "24", Rows: []format.Row{
		{Label: "Door", W: "11 1/4", H: `1' 5"`},
		{Label: "Banner", W: "30", H: "40"},
	}}
	order, faults := draft.Order()
	fmt.Println(order.Pieces[0].W, order.Pieces[0].H)
	fmt.Println(draft.Explain(faults[0]))
	// Output:
	// 11.25 17
	// row 2 “Banner”: 30 × 40 does not fit the usable width of 24 either way round
}

// A link carries a job with its layout, which is checked when it is opened.
func ExampleReadLink() {
	project := format.Project{Job: format.Draft{Width: "20", Rows: []format.Row{{W: "10", H: "10", Copies: "4"}}}}
	order, _ := project.Job.Order()
	result, err := solver.Solve(context.Background(), order.Job, solver.Options{Workers: 1})
	if err != nil {
		log.Fatal(err)
	}
	project.Run = format.RunOf(&result)
	fragment, err := project.Fragment()
	if err != nil {
		log.Fatal(err)
	}

	opened, err := format.ReadLink("https://example.org/banda/" + fragment)
	if err != nil {
		log.Fatal(err)
	}
	order, _ = opened.Job.Order()
	saved, err := opened.Run.Result(&order.Job)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(saved.Height, format.Standing(saved, order.Notation))
	// Output: 20 optimal: no layout can be shorter
}
