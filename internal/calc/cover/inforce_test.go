package cover

import (
	"testing"

	"polis/internal/model/product"
)

func TestExactlyTheInForceMechanismsAreCarriedOutHere(t *testing.T) {
	for _, spec := range product.Mechanisms {
		if here := checks[spec.Name] != nil; here != spec.InForce {
			t.Errorf("%s: carried out here is %v", spec.Name, here)
		}
	}
}
