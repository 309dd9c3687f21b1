package study

import (
	"strconv"
	"time"

	"banda/solver"
)

// heights are mean heights on C1 to C6.
type heights [6]float64

func (h heights) byGroup() map[string]float64 {
	published := map[string]float64{}
	for i, height := range h {
		published["C"+strconv.Itoa(i+1)] = height
	}
	return published
}

// tables are Tables I to IV of Beltrán et al.: each method's counts of iterations, and its mean heights
// with the shorter count, the longer count and the dependent rule. The paper gives no count for GRASP,
// so 20 and 200 are ours, and 200 stands beside its dependent column.
var tables = []struct {
	method, kmax    string
	shorter, longer int
	published       [3]heights
}{
	{"random", "", 1000, 3000, [3]heights{
		{22.30, 16.33, 33.86, 66.80, 99.80, 133.76},
		{22.53, 16.06, 33.53, 66.20, 99.40, 132.80},
		{22.80, 16.80, 33.70, 67.13, 99.86, 134.23}}},
	{"multistart", "", 5, 10, [3]heights{
		{21.07, 16.03, 32.23, 64.50, 96.50, 129.63},
		{20.97, 16.00, 32.13, 63.93, 96.03, 128.83},
		{20.70, 16.06, 31.77, 64.43, 95.17, 128.03}}},
	{"vns", "2", 0, 5, [3]heights{
		{},
		{21.47, 16.33, 32.70, 64.40, 95.83, 128.30},
		{21.10, 16.03, 32.13, 63.70, 95.46, 128.56}}},
	{"vns", "3", 0, 5, [3]heights{
		{},
		{21.23, 16.23, 32.23, 63.83, 95.53, 128.10},
		{20.87, 16.16, 31.96, 63.46, 95.66, 128.36}}},
	{"grasp", "", 20, 200, [3]heights{
		{22.17, 16.90, 33.00, 63.10, 93.30, 123.87},
		{21.67, 16.00, 31.93, 62.00, 92.67, 122.93},
		{21.67, 16.00, 31.93, 62.00, 92.67, 122.93}}},
}

// PaperArms returns the paper's experiment. To each method it adds a run of the same effort as the
// dependent rule's, which the paper lacks.
func PaperArms() []Arm {
	var arms []Arm
	for _, table := range tables {
		name, options := table.method, solver.Options{Method: table.method, Time: time.Hour}
		if table.kmax != "" {
			name, options.Params = name+" kmax "+table.kmax, []solver.Param{{Name: "kmax", Value: table.kmax}}
		}
		for i, count := range []int{table.shorter, table.longer} {
			if options.Stop = "iterations=" + strconv.Itoa(count); count > 0 {
				arms = append(arms, Arm{Method: name, Rule: options.Stop, Options: options, Published: table.published[i].byGroup()})
			}
		}
		arms = append(arms,
			Arm{Method: name, Rule: "dependent", Options: options, Derived: Levels, From: len(arms) - 1, Published: table.published[2].byGroup()},
			Arm{Method: name, Rule: "equal effort", Options: options, Derived: Effort, From: len(arms)})
	}
	return arms
}
