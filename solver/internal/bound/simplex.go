package bound

// leastRate is the least entry of a column that is more than rounding, and is safe to divide by.
const leastRate = 1e-9

// A Simplex is the revised simplex method, for a programme whose columns are made as it goes.
// It keeps the whole inverse of its basis, which suits up to about a hundred rows.
type Simplex struct {
	Amounts []float64 // of the basic column of each row
	Duals   []float64 // the present price of each row

	inverse []float64 // row by row
	column  []float64 // the one that is to enter, in terms of the basis
}

// Reset makes room for a programme of so many rows. Each must then be begun.
func (s *Simplex) Reset(rows int) {
	s.Amounts = append(s.Amounts[:0], make([]float64, rows)...)
	s.Duals = append(s.Duals[:0], make([]float64, rows)...)
	s.column = append(s.column[:0], make([]float64, rows)...)
	s.inverse = append(s.inverse[:0], make([]float64, rows*rows)...)
}

// Begin gives a row a basic column that serves no other row. It takes how much of that column
// meets one unit of the row's demand, the demand, and the price of one unit.
func (s *Simplex) Begin(row int, perUnit, demand, price float64) {
	s.row(row)[row] = perUnit
	s.Amounts[row] = perUnit * demand
	s.Duals[row] = price
}

func (s *Simplex) row(i int) []float64 { return s.inverse[i*len(s.column):][:len(s.column)] }

// Add adds to one entry of the column that is to enter.
func (s *Simplex) Add(row int, entry float64) {
	for i := range s.column {
		s.column[i] += float64(entry * s.inverse[i*len(s.column)+row])
	}
}

// Pivot lets the column enter, each unit of which gains so much. It returns the row whose column has left.
func (s *Simplex) Pivot(gain float64) (leaving int, found bool) {
	// The ratio test finds the basic column that runs out first as the new one grows.
	for i, rate := range s.column {
		if rate > leastRate && (!found || s.Amounts[i]*s.column[leaving] < s.Amounts[leaving]*rate) {
			leaving, found = i, true
		}
	}
	if found {
		s.exchange(leaving, gain)
	}
	clear(s.column)
	return leaving, found
}

func (s *Simplex) exchange(leaving int, gain float64) {
	pivot := s.row(leaving)
	rate := s.column[leaving]
	for j := range pivot {
		pivot[j] /= rate
		s.Duals[j] -= float64(gain * pivot[j])
	}
	s.Amounts[leaving] /= rate
	for i, factor := range s.column {
		if i != leaving && factor != 0 {
			row := s.row(i)
			for j, v := range pivot {
				row[j] -= float64(factor * v)
			}
			s.Amounts[i] = max(s.Amounts[i]-float64(factor*s.Amounts[leaving]), 0)
		}
	}
}
