package format

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strconv"

	"banda/internal/units"
	"banda/solver"
	"banda/solver/phrase"
)

// An instance is a file of OR-Datasets or of sparrow. Names match in any letter case.
type instance struct {
	Banda       *int
	Name        string
	Objects     []struct{ Length json.Number }
	StripHeight json.Number `json:"strip_height"`
	Items       []item
}

type item struct {
	ID             json.RawMessage
	Length, Height json.Number
	Demand         json.Number
	Orientations   []float64 `json:"allowed_orientations"`
	Shape          *struct {
		Type string
		Data json.RawMessage
	}
}

// mostBrackets bounds the values that a JSON file can make before any is built.
const mostBrackets = 10 * solver.MaxPieces

func unmarshal[T instance | Project](data []byte, into *T) error {
	if bytes.Count(data, []byte("{")) > mostRows+mostColumns || bytes.Count(data, []byte("[")) > mostBrackets || bytes.Count(data, []byte(",")) > 3*mostBrackets {
		return errTooMany
	}
	err := json.Unmarshal(data, into)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		line := 1 + bytes.Count(data[:min(syntax.Offset, int64(len(data)))], []byte("\n"))
		return phrase.New("the JSON is broken at line {}: {}", phrase.Int(line), phrase.Text(err.Error()))
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return phrase.New("the field “{}” holds the wrong kind of value", phrase.Excerpt(wrong.Field))
	}
	if err != nil {
		return phrase.Of(err)
	}
	return nil
}

func readJSON(data []byte) (File, error) {
	var in instance
	if err := unmarshal(data, &in); in.Banda != nil {
		project, err := ReadProject(data)
		return File{Project: project}, err
	} else if err != nil {
		return File{}, err
	}
	sheet := sheetOf(in.StripHeight.String(), Label, GrainWay, Copies, Across, Along)
	if sheet.Name, sheet.mark = in.Name, units.Point; len(in.Objects) > 0 {
		sheet.Width = in.Objects[0].Length.String()
	}
	if len(in.Items) == 0 {
		return File{}, phrase.New("this JSON is not a Banda project, and has no items as OR-Datasets and sparrow files do")
	}
	for i, it := range in.Items {
		label := string(bytes.Trim(it.ID, `"`))
		across, along, rectangle := it.sides()
		if !rectangle {
			return File{}, phrase.New("item {} is not a rectangle, and only rectangles can be packed", phrase.Excerpt(cmp.Or(label, strconv.Itoa(i))))
		}
		sheet.Records = append(sheet.Records, Record{i + 1, []string{label, it.grain(), cmp.Or(it.Demand.String(), "1"), across, along}})
	}
	return File{Sheets: []Sheet{sheet}}, nil
}

// sides returns the item's sizes. In sparrow's files y runs across the strip.
func (it item) sides() (across, along string, rectangle bool) {
	if it.Shape == nil {
		return it.Length.String(), it.Height.String(), true
	}
	var shape struct {
		Width, Height json.Number
		Outer         [][2]float64
		Inner         []json.RawMessage
	}
	if json.Unmarshal(it.Shape.Data, &shape.Outer) != nil && json.Unmarshal(it.Shape.Data, &shape) != nil {
		return "", "", false
	}
	if it.Shape.Type == "rectangle" {
		return shape.Height.String(), shape.Width.String(), true
	}
	low, high, area := [2]float64{math.Inf(1), math.Inf(1)}, [2]float64{math.Inf(-1), math.Inf(-1)}, 0.0
	for i, p := range shape.Outer {
		next := shape.Outer[(i+1)%len(shape.Outer)]
		if p[0] != next[0] && p[1] != next[1] {
			return "", "", false
		}
		area += (next[0] - p[0]) * (p[1] - shape.Outer[0][1])
		low, high = [2]float64{min(low[0], p[0]), min(low[1], p[1])}, [2]float64{max(high[0], p[0]), max(high[1], p[1])}
	}
	w, h := high[0]-low[0], high[1]-low[1]
	return string(phrase.Float(h, 6)), string(phrase.Float(w, 6)), len(shape.Inner) == 0 && math.Abs(area) > w*h*(1-1e-9)
}

func (it item) grain() string {
	allows := func(angle float64) bool {
		return slices.ContainsFunc(it.Orientations, func(a float64) bool { return math.Abs(math.Mod(a, 180)) == angle })
	}
	switch {
	case it.Orientations == nil || allows(0) && allows(90):
		return "none"
	case allows(90):
		return "width"
	}
	return "length"
}
