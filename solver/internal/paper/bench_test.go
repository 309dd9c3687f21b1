package paper

import (
	"math/rand/v2"
	"testing"

	"banda/solver/internal/gridtest"
	"banda/solver/internal/search"
	"banda/solver/internal/search/searchtest"
)

// A counter ends a search after so many evaluations.
type counter struct {
	*searchtest.Monitor
	left int
}

func (c *counter) Evaluated() bool {
	c.left--
	return c.left > 0
}

func (c *counter) Iterated() bool { return c.left > 0 }

// BenchmarkEvaluation times one evaluation of each method, with nobody watching. The problem is small,
// so that whatever a method does beside decoding counts for much.
func BenchmarkEvaluation(b *testing.B) {
	problem := gridtest.Random(rand.New(rand.NewPCG(1, 1)), 20, 16, 1)
	for _, method := range []search.Method{Random, Multistart, VNS, GRASP, FANS} {
		tuning := search.Tuning{}
		for _, parameter := range method.Parameters {
			if err := tuning.Set(parameter, parameter.Default); err != nil {
				b.Fatal(err)
			}
		}
		b.Run(method.Name, func(b *testing.B) {
			monitor := &counter{Monitor: searchtest.NewMonitor(), left: b.N}
			random := rand.New(rand.NewPCG(2, 2))
			method.Search(&search.Run{Monitor: monitor, Tuning: tuning, Problem: problem, Rand: random})
		})
	}
}
