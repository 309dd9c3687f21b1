package rig

import (
	"cmp"
	"maps"
	"mime"
	"net/http"
	"net/http/httptest"
	"path"
	"strings"
	"sync"

	"banda/internal/site"
)

const subPath = "/some/where/"

// A Host is a plain static host. It serves under a sub-path, compresses nothing, and lets everything be cached.
type Host struct {
	*httptest.Server
	mutex   sync.Mutex
	files   site.Files
	noIndex bool
	header  func(name string, h http.Header)
}

// Serve starts a host. If header is not nil, it may change each response's.
func Serve(files site.Files, header func(name string, h http.Header)) *Host {
	h := &Host{files: maps.Clone(files), header: header}
	h.Server = httptest.NewServer(http.HandlerFunc(h.answer))
	return h
}

// Address returns the address of the page.
func (h *Host) Address() string { return h.URL + subPath }

// Publish replaces the site.
func (h *Host) Publish(files site.Files) {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	h.files = maps.Clone(files)
}

// DropIndex makes the host serve nothing at the address of a folder.
func (h *Host) DropIndex() {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	h.noIndex = true
}

func (h *Host) answer(w http.ResponseWriter, r *http.Request) {
	name := strings.TrimPrefix(r.URL.Path, subPath)
	h.mutex.Lock()
	if strings.HasSuffix(r.URL.Path, "/") && !h.noIndex {
		name += "index.html"
	}
	data, found := h.files[name]
	h.mutex.Unlock()
	if !found {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", cmp.Or(mime.TypeByExtension(path.Ext(name)), "application/octet-stream"))
	w.Header().Set("Cache-Control", "max-age=600")
	if h.header != nil {
		h.header(name, w.Header())
	}
	_, _ = w.Write(data) // the browser may have gone
}
