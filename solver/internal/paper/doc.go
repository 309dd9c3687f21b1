// Package paper holds the methods of Beltrán, Calderón, Cabrera, Moreno Pérez and Moreno Vega,
// "Reglas de parada difusas para el Strip Packing Problem".
//
// Each method has a file that opens with its pseudocode: random.go, multistart.go, vns.go, grasp.go and fans.go.
// What they share is in walk.go, the solutions and their moves, and descent.go, the local search.
// watch.go has what they tell a watcher.
// No method says when it stops: its monitor does.
package paper
