package draw

// RowLength returns how much of a strip to put in each row, so that it is largest when it lies wrapped in rows
// that fill a room's width. Each row needs some space above it, and some height of its own, and
// the last is no mere stub.
//
//	┌───────────────┐
//	│ 0 ▓▓▓▓▓▓▓▓▓▓▓ │
//	│ 8 ▓▓▓▓▓▓▓▓▓▓▓ │
//	│16 ▓▓▓▓        │
//	└───────────────┘
func RowLength(width, length float64, room Rect, space float64) float64 {
	best := 0.0 // scale
	for rows := 1.0; rows == 1 || 1.5*rows*space <= room.H; rows++ {
		scale := min(rows*room.W/length, max(room.H/rows-space, space/2)/width)
		if inLastRow := length*scale/room.W - (rows - 1); rows == 1 || inLastRow > 0.4 {
			best = max(best, scale)
		}
	}
	return room.W / best
}
