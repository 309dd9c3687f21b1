package lane

import (
	"encoding/base64"
	"encoding/binary"
	"errors"
	"slices"
	"time"

	"banda/solver/internal/grid"
	"banda/solver/internal/search"
	"banda/solver/stop"
)

// A Task is all that one lane needs to search.
type Task struct {
	Width       int64
	Kinds       Kinds
	Cutting     grid.Rule
	Scale       grid.Scale
	Start       Layout
	Bound       int64
	Method      int // in the solver's table
	Tuning      search.Tuning
	Rule        string
	Cut         float64
	Seed        uint64
	Lane, Lanes int
	Began       time.Time // from which every lane counts its seconds, however late it starts
	Seconds     float64   // the cap
}

// An End is why a lane ended.
type End string

// The ends of a lane.
const (
	Rule        End = "rule"
	Optimal     End = "optimal"
	Time        End = "time"
	Interrupted End = "interrupted"
)

// A Report is what a lane tells its team.
type Report struct {
	Layout   Layout  // if it is better than any the lane has sent or heard of
	Rank     float64 // of that layout
	Bound    int64
	Readings []stop.Reading // with the lane's own counts: at each improvement since the last report, and now
	Sample   Sample
	End      End // empty while the lane goes on
}

// News is what a team answers.
type News struct {
	Layout Layout // if it is lower than the lane's
	Bound  int64
	Stop   bool
}

// Kinds and layouts travel as base64 varints: as JSON objects, 100,000 would take a browser a second.
type (
	// Kinds are the pieces of a task.
	Kinds []grid.Kind
	// A Layout is a solution.
	Layout []grid.Rect
)

// The numbers in one record.
const (
	kindFields = 3
	rectFields = 5
)

// MarshalText packs the kinds. Whether one turns is the lowest bit of its count.
func (kinds Kinds) MarshalText() ([]byte, error) {
	var data []byte
	for _, k := range kinds {
		count := 2 * int64(k.Count)
		if k.Turns {
			count++
		}
		data = appendNumbers(data, k.W, k.H, count)
	}
	return base64.RawStdEncoding.AppendEncode(nil, data), nil
}

// UnmarshalText unpacks the kinds.
func (kinds *Kinds) UnmarshalText(text []byte) (err error) {
	*kinds, err = unpack(text, kindFields, func(n []int64) grid.Kind {
		return grid.Kind{W: n[0], H: n[1], Count: int(n[2] / 2), Turns: n[2]%2 == 1}
	})
	return err
}

// MarshalText packs the layout.
func (layout Layout) MarshalText() ([]byte, error) {
	var data []byte
	for _, r := range layout {
		data = appendNumbers(data, r.X, r.Y, r.W, r.H, int64(r.Kind))
	}
	return base64.RawStdEncoding.AppendEncode(nil, data), nil
}

// UnmarshalText unpacks the layout.
func (layout *Layout) UnmarshalText(text []byte) (err error) {
	*layout, err = unpack(text, rectFields, func(n []int64) grid.Rect {
		return grid.Rect{X: n[0], Y: n[1], W: n[2], H: n[3], Kind: int(n[4])}
	})
	return err
}

func appendNumbers(data []byte, numbers ...int64) []byte {
	for _, n := range numbers {
		data = binary.AppendUvarint(data, uint64(n))
	}
	return data
}

// unpack returns the values in a text, each made of so many numbers, or nil if there are none.
func unpack[T any](text []byte, fields int, value func(numbers []int64) T) ([]T, error) {
	data, err := base64.RawStdEncoding.AppendDecode(nil, text)
	if err != nil {
		return nil, err
	}
	// A list that grew as it went would set off a collection, for which a page stands still.
	values := slices.Grow([]T(nil), countNumbers(data)/fields)
	numbers := make([]int64, fields)
	for len(data) > 0 {
		for i := range numbers {
			n, size := binary.Uvarint(data)
			if size <= 0 {
				return nil, errors.New("a worker's message is cut short")
			}
			numbers[i] = int64(n)
			data = data[size:]
		}
		values = append(values, value(numbers))
	}
	return values, nil
}

func countNumbers(varints []byte) (count int) {
	const goesOn = 0x80 // marks every byte of a varint but its last
	for _, b := range varints {
		if b&goesOn == 0 {
			count++
		}
	}
	return count
}
