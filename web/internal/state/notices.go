package state

import (
	"slices"

	"banda/solver/phrase"
)

// A Notice is a message at the top of the page. It goes when what it says may no longer hold.
type Notice struct {
	Text phrase.Phrase
	Bad  bool

	topic topic
}

// A topic says when a notice goes, beside when it is dismissed or another job is opened.
type topic int

const (
	ofJob     topic = iota // at the next change to the job or its layout, and at the next search
	ofReading              // when a list is taken
	ofWriting              // at the next export or link
	ofStudy                // when one is run again
	ofStore                // at no other time
)

// Tell shows a message about the job as it stands.
func (s *State) Tell(text phrase.Phrase) { s.notify(Notice{Text: text}) }

// Warn shows a message about something that is wrong with the job as it stands.
func (s *State) Warn(text phrase.Phrase) { s.warnOf(ofJob, text) }

func (s *State) warnOf(t topic, text phrase.Phrase) {
	s.notify(Notice{Text: text, Bad: true, topic: t})
}

func (s *State) notify(n Notice) {
	const most = 3
	s.Notices = slices.DeleteFunc(s.Notices, func(old Notice) bool { return old.Text.Error() == n.Text.Error() })
	s.Notices = append(s.Notices[max(len(s.Notices)+1-most, 0):], n)
}

func (s *State) withdraw(t topic) {
	s.Notices = slices.DeleteFunc(s.Notices, func(n Notice) bool { return n.topic == t })
}
