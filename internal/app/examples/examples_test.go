package examples

import (
	"reflect"
	"slices"
	"testing"

	"banda/solver/generate"
	"banda/solver/phrase"
)

func TestEveryShopIsAJobWithAKeyOfItsOwn(t *testing.T) {
	seen := map[string]bool{}
	for _, shop := range slices.Concat(Shops, Workshops) {
		job := shop.Draft(phrase.Language{})
		if _, faults := job.Order(); faults != nil {
			t.Errorf("%s: %v", shop.Key, job.Explain(faults[0]))
		}
		if seen[shop.Key] {
			t.Errorf("two shops have the key %s", shop.Key)
		}
		seen[shop.Key] = true
	}
}

func TestAShopIsNamedInTheLanguageAndSharesNoRows(t *testing.T) {
	shop := Shops[0]
	english := shop.Draft(phrase.Language{})
	wording := map[phrase.Template]phrase.Template{shop.Title.Template: "Imprenta", "Poster A1": "Cartel A1"}
	spanish := shop.Draft(phrase.Language{Wording: wording})
	if spanish.Name != "Imprenta" || spanish.Rows[0].Label != "Cartel A1" {
		t.Errorf("%+v", spanish)
	}
	if english.Name != shop.Title.Error() || english.Rows[0].Label != "Poster A1" {
		t.Errorf("%+v", english)
	}
}

func TestALookAlikeHasItsCategorysSizeAndSaysWhatItIs(t *testing.T) {
	for _, category := range generate.Categories() {
		name, job := LookAlike(category, 2)
		if name != category.Name+" look-alike 2" || generate.CategoryOf(&job) != category.Name {
			t.Errorf("%s is of the category %q", name, generate.CategoryOf(&job))
		}
		if _, again := LookAlike(category, 2); !reflect.DeepEqual(job, again) {
			t.Errorf("%s differs from itself", name)
		}
		if _, other := LookAlike(category, 1); reflect.DeepEqual(job, other) {
			t.Errorf("%s does not depend on its seed", name)
		}
	}
}
