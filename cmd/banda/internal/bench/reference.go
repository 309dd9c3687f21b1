package bench

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"banda/internal/units"
	"banda/solver"
)

// A Reference holds known heights: an optimum and those of peers, for each instance.
type Reference struct {
	columns []string
	rows    [][]string
}

// ReadReference reads a table with a column "name", perhaps "set", and columns of heights whose
// titles end in _rot or _fixed. If it has a column "sheet", that is each instance's length of sheet,
// and the other columns count sheets.
func ReadReference(r io.Reader) (*Reference, error) {
	rows, err := csv.NewReader(r).ReadAll()
	if err != nil {
		return nil, err
	}
	if len(rows) == 0 {
		return nil, fmt.Errorf("the reference table is empty")
	}
	columns := rows[0]
	columns[0] = strings.TrimPrefix(columns[0], "\ufeff")
	if !slices.Contains(columns, "name") {
		return nil, fmt.Errorf("the reference table has no column “name”, only %s", strings.Join(columns, ", "))
	}
	return &Reference{columns: columns, rows: rows[1:]}, nil
}

func suffix(rotate bool) string {
	if rotate {
		return "_rot"
	}
	return "_fixed"
}

// peers lists the sources of heights for one mode.
func (r *Reference) peers(rotate bool) []string {
	var peers []string
	for _, column := range r.columns {
		if peer, found := strings.CutSuffix(column, suffix(rotate)); found {
			peers = append(peers, peer)
		}
	}
	return peers
}

// height returns what a peer reached on an instance, or 0.
func (r *Reference) height(c *Case, peer string) float64 {
	height, _ := strconv.ParseFloat(r.cell(c, peer+suffix(c.rotates())), 64) // an empty cell gives 0
	return height
}

// cell returns what the table says of an instance, or "". Of rows with the instance's name, that of its set wins.
func (r *Reference) cell(c *Case, title string) (cell string) {
	column := slices.Index(r.columns, title)
	if column < 0 {
		return ""
	}
	names := slices.Index(r.columns, "name")
	sets := slices.Index(r.columns, "set")
	for _, row := range r.rows {
		if row[names] != c.Name {
			continue
		}
		cell = row[column]
		if sets >= 0 && row[sets] == c.Set {
			break
		}
	}
	return cell
}

// OnSheets returns the cases as they are, or for a table of sheets, those that it lists, each on its own sheets.
func (r *Reference) OnSheets(cases []Case) ([]Case, error) {
	if !slices.Contains(r.columns, "sheet") {
		return cases, nil
	}
	var listed []Case
	for _, c := range cases {
		length := r.cell(&c, "sheet")
		if length == "" {
			continue
		}
		order := c.task.Order
		if order.Sheet+order.Section > 0 {
			return nil, errors.New("the reference table gives the sheets: leave out --sheet and --section")
		}
		var err error
		order.Sheet, err = units.Parse(length, order.Notation.Unit)
		if err == nil {
			err = order.Validate()
		}
		if err != nil {
			return nil, c.blame(err)
		}
		c.options = []solver.Param{{Name: "sheet", Value: length}}
		listed = append(listed, c)
	}
	if listed == nil {
		return nil, errors.New("the reference table gives a sheet for none of the instances")
	}
	return listed, nil
}
