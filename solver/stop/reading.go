package stop

// A Reading is the state of a search, as far as a rule can see it. Lengths and areas are in the
// job's unit, and describe the best layout so far.
type Reading struct {
	Iterations   int64   `json:"iterations"`
	Evaluations  int64   `json:"evaluations"`
	Seconds      float64 `json:"seconds"`
	Stall        int64   `json:"stall"` // iterations since the height last fell
	StallSeconds float64 `json:"stall_seconds"`

	Pieces int     `json:"pieces"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
	Bound  float64 `json:"bound"`
	Waste  float64 `json:"waste"`
	Top    float64 `json:"top"`
	Holes  float64 `json:"holes"`
	Rough  float64 `json:"rough"`

	Starts   int64   `json:"starts"`   // that have ended
	Distinct int64   `json:"distinct"` // heights in which they ended
	Chance   float64 `json:"chance"`   // that the next one ends lower than the best, from 0 to 1
}
