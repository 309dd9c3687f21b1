package squeeze

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"
)

func checkRoundTrip(t *testing.T, data []byte) {
	reader, err := gzip.NewReader(bytes.NewReader(Gzip(data)))
	if err != nil {
		t.Fatal(err)
	}
	got, err := io.ReadAll(reader)
	if err != nil || !bytes.Equal(got, data) {
		t.Fatalf("%d bytes came back as %d: %v", len(data), len(got), err)
	}
}

// echoing returns bytes of very uneven frequency, with repeats of every length from near and far.
func echoing(random *rand.Rand, size int) (data []byte) {
	for len(data) < size {
		data = append(data, byte(random.ExpFloat64()*2))
		from := max(len(data)-1-random.IntN(1<<random.IntN(17)), 0)
		for i := range random.IntN(1 << random.IntN(10)) {
			data = append(data, data[from+i])
		}
	}
	return data[:size]
}

func TestWhatIsSqueezedComesBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range []int{0, 1, 2, 3, 4, longest, longest + 1, window + 1, blockSize, 3*blockSize + 1} {
		noise := make([]byte, size)
		for i := range noise {
			noise[i] = byte(random.Uint32())
		}
		checkRoundTrip(t, noise)
		checkRoundTrip(t, make([]byte, size))
		checkRoundTrip(t, echoing(random, size))
	}
}

func TestACodeKeepsItsLimitAndWastesNoWord(t *testing.T) {
	const mostBits = 7
	uses := []int{1, 1}
	for len(uses) < 19 { // Fibonacci's numbers make the deepest tree
		uses = append(uses, uses[len(uses)-1]+uses[len(uses)-2])
	}
	room := 1 << mostBits
	for _, size := range newCode(uses, mostBits).sizes {
		room -= 1 << (mostBits - size)
	}
	if room != 0 {
		t.Errorf("%d words are left over", room)
	}
}

func TestItBeatsTheStandardLibrary(t *testing.T) {
	var data []byte
	random := rand.New(rand.NewPCG(3, 4))
	for len(data) < 3*blockSize {
		data = fmt.Appendf(data, "piece %d lies at %d, %d\n", random.IntN(50), random.IntN(900), random.IntN(90)*10)
	}
	var standard bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&standard, gzip.BestCompression)
	_, _ = writer.Write(data)
	if err := writer.Close(); err != nil || len(Gzip(data)) >= standard.Len() {
		t.Errorf("%d bytes against %d: %v", len(Gzip(data)), standard.Len(), err)
	}
}

func FuzzGzip(f *testing.F) {
	f.Add([]byte("abcabcabcabd"))
	f.Fuzz(checkRoundTrip)
}
