package search

import (
	"os"
	"strconv"
)

func tune(name string, def float64) float64 {
	if s := os.Getenv("T_" + name); s != "" {
		v, _ := strconv.ParseFloat(s, 64)
		return max(v, 1e-9)
	}
	return def
}
