package lane

import (
	"encoding"
	"encoding/base64"
	"encoding/json"
	"math/rand/v2"
	"reflect"
	"testing"
	"time"

	"banda/solver/internal/grid"
	"banda/solver/internal/search"
	"banda/solver/stop"
)

// anySize draws numbers of every length up to 62 bits.
func anySize(r *rand.Rand) int64 { return r.Int64N(1 << r.IntN(63)) }

func randomKinds(r *rand.Rand) (kinds Kinds) {
	for range r.IntN(5) {
		kinds = append(kinds, grid.Kind{W: anySize(r), H: anySize(r), Count: r.IntN(100_001), Turns: r.IntN(2) == 0})
	}
	return kinds
}

func randomLayout(r *rand.Rand) (layout Layout) {
	for range r.IntN(5) {
		shape := grid.Shape{W: anySize(r), H: anySize(r), Kind: r.IntN(100_000)}
		layout = append(layout, shape.At(anySize(r), anySize(r)))
	}
	return layout
}

func checkRoundTrip[Message any](t *testing.T, sent Message) {
	t.Helper()
	data, err := json.Marshal(sent)
	if err != nil {
		t.Fatal(err)
	}
	var received Message
	if err := json.Unmarshal(data, &received); err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(received, sent) {
		t.Fatalf("sent %+v, received %+v", sent, received)
	}
}

// No layout must arrive as nil, and not as an empty one, whose height of 0 would beat any other.
func TestMessagesArriveAsTheyWereSent(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		task := brickTask("waste=2% and top=1%")
		task.Kinds = randomKinds(r)
		task.Start = randomLayout(r)
		task.Seed = r.Uint64()
		task.Began = time.Unix(r.Int64N(1<<32), r.Int64N(1e9)).UTC()
		task.Tuning = search.Tuning{"lambda": r.Float64()}
		checkRoundTrip(t, task)

		readings := []stop.Reading{{Iterations: anySize(r), Waste: r.Float64()}}
		sample := Sample{Count: 2, Mean: r.Float64(), Squares: r.Float64(), Fresh: []int64{anySize(r)}}
		checkRoundTrip(t, Report{Layout: randomLayout(r), Bound: anySize(r), Readings: readings, Sample: sample})
		checkRoundTrip(t, News{Layout: randomLayout(r), Bound: anySize(r), Stop: true})
	}
}

func TestARecordThatIsCutShortIsRefused(t *testing.T) {
	for _, c := range []struct {
		record encoding.TextMarshaler
		into   encoding.TextUnmarshaler
	}{
		{record: Kinds{{W: 1 << 40, H: 300, Count: 1000}}, into: &Kinds{}},
		{record: Layout{{X: 1 << 40, Y: 0, W: 300, H: 5, Kind: 1000}}, into: &Layout{}},
	} {
		text, err := c.record.MarshalText()
		if err != nil {
			t.Fatal(err)
		}
		data, err := base64.RawStdEncoding.AppendDecode(nil, text)
		if err != nil {
			t.Fatal(err)
		}
		for length := 1; length < len(data); length++ {
			short := base64.RawStdEncoding.AppendEncode(nil, data[:length])
			if err := c.into.UnmarshalText(short); err == nil {
				t.Errorf("%v was read from %d of its %d bytes", c.record, length, len(data))
			}
		}
		if err := c.into.UnmarshalText([]byte("not base64")); err == nil {
			t.Errorf("a %T was read from plain text", c.record)
		}
	}
}
