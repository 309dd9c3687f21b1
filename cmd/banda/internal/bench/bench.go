// Package bench runs folders of instances, checks the layouts, and sets them beside known heights.
package bench

import (
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"banda/internal/app/files"
	"banda/internal/app/request"
	"banda/internal/heavy"
	"banda/solver"
)

// An Engine solves the text of a file under named options, and returns the JSON of the result.
type Engine func(ctx context.Context, text []byte, options []solver.Param) ([]byte, error)

// Native is the engine of this program.
func Native(ctx context.Context, text []byte, options []solver.Param) ([]byte, error) {
	result, _, err := request.Engine{Files: files.Desk{Reader: heavy.Reader}}.SolveJSON(ctx, text, options)
	return result, err
}

// A Case is an instance file. Its set is the folder that it is in.
type Case struct {
	Set, Name string
	text      []byte
	task      *request.Task
	options   []solver.Param // of its own
}

// Load reads the instances in and below a folder. Notes and tables of heights are passed over.
func Load(dir string, options *request.Request) ([]Case, error) {
	var cases []Case
	err := filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		hidden := entry.Name()[0] == '.'
		askedFor := path == dir
		if entry.IsDir() || hidden || (isNote(path) && !askedFor) {
			return nil
		}
		c, err := loadCase(path, options)
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		cases = append(cases, c)
		return nil
	})
	if err != nil {
		return nil, err
	}
	if cases == nil {
		return nil, fmt.Errorf("%s holds no instances", dir)
	}
	return cases, nil
}

func isNote(path string) bool {
	return slices.Contains([]string{".md", ".csv", ".json"}, filepath.Ext(path))
}

func loadCase(path string, options *request.Request) (Case, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return Case{}, err
	}
	work, err := options.Open(heavy.Reader, path, text)
	if err != nil {
		return Case{}, err
	}
	task, err := work.Only()
	if err != nil {
		return Case{}, err
	}
	absolute, _ := filepath.Abs(path) // so that the set is never "."
	return Case{
		Set:  filepath.Base(filepath.Dir(absolute)),
		Name: strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)),
		text: text,
		task: task,
	}, nil
}

// blame puts the case's set and name before an error.
func (c *Case) blame(err error) error { return fmt.Errorf("%s/%s: %w", c.Set, c.Name, err) }

func (c *Case) rotates() bool { return !c.task.Order.NoRotate }

// floatError is forgiven before a bound is rounded up.
const floatError = 1e-9

// areaBound returns the least amount that has the pieces' area: a length, or a number of sheets.
func (c *Case) areaBound() float64 {
	job := &c.task.Order.Job
	if c.onSheets() {
		return math.Ceil(job.Area()/job.Width.Float()/job.Sheet.Float() - floatError)
	}
	return c.areaLength()
}

// areaLength returns the area of the pieces over the width, rounded up if all sizes are whole.
func (c *Case) areaLength() float64 {
	job := &c.task.Order.Job
	bound := job.Area() / job.Width.Float()
	fractional := func(p solver.Piece) bool { return p.W%solver.One != 0 || p.H%solver.One != 0 }
	if slices.ContainsFunc(job.Pieces, fractional) {
		return bound
	}
	return math.Ceil(bound - floatError)
}

// A Score is a checked result.
type Score struct {
	Case        *Case
	Height      solver.Length
	LowerBound  solver.Length `json:"lower_bound"`
	Evaluations int64
	Seconds     float64
}

// amount returns a height as the case is judged: on sheets, by their number.
func (c *Case) amount(height solver.Length) float64 {
	if c.onSheets() {
		return float64(c.task.Order.Sheets(height))
	}
	return height.Float()
}

func (c *Case) onSheets() bool { return c.task.Order.Sheet > 0 }

// Run solves a case, and checks the layout that comes back.
func (c *Case) Run(ctx context.Context, engine Engine, options []solver.Param) (Score, error) {
	data, err := engine(ctx, c.text, slices.Concat(options, c.options))
	if err != nil {
		return Score{}, c.blame(err)
	}
	score, err := c.check(data)
	if err != nil {
		return Score{}, c.blame(err)
	}
	return score, nil
}

// check reads the JSON of a result, and refuses a layout that is wrong or is not as high as it says.
func (c *Case) check(data []byte) (Score, error) {
	var result struct {
		Score
		Placements []struct {
			solver.Placement
			Sheet int
		}
	}
	if err := json.Unmarshal(data, &result); err != nil {
		return Score{}, err
	}
	var layout solver.Layout
	for _, p := range result.Placements {
		p.Y += solver.Length(p.Sheet) * c.task.Order.Sheet
		layout = append(layout, p.Placement)
	}
	if err := c.task.Order.Check(layout); err != nil {
		return Score{}, err
	}
	if taken := layout.Height(); taken != result.Height {
		return Score{}, fmt.Errorf("the height is given as %s, but the layout takes %s", result.Height, taken)
	}
	result.Case = c
	return result.Score, nil
}

// excess returns how far a height is over a bound, in percent.
func excess(height, bound float64) float64 { return 100 * (height/bound - 1) }
