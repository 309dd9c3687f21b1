package state

import (
	"strings"
)

// The views, as a project names them.
const (
	ViewPack    = ""
	ViewCompare = "compare"
	ViewStudy   = "study"
)

// In the tab's own storage, openKey names the open job, and viewKey that job and its view.
const (
	openKey = "banda.open"
	viewKey = "banda.view"
)

// ShowView goes to another view of the page. A view is the tab's, so that is no change to the stored job.
func (s *State) ShowView(view string) {
	s.Project.View = view
	s.rememberView()
	s.recallStudy()
}

func (s *State) rememberOpenJob() {
	_ = s.Session.Set(openKey, s.ID) // without it, a reload opens the last job saved
	s.rememberView()
}

func (s *State) rememberView() { _ = s.Session.Set(viewKey, s.ID+" "+s.Project.View) }

// viewRestorer returns what goes back to the tab's view after a reload, once its job is open again.
func (s *State) viewRestorer() func() {
	id, view, _ := strings.Cut(s.Session.Get(viewKey), " ")
	return func() {
		if id == s.ID {
			s.ShowView(view)
		}
	}
}
