package settle

import (
	"testing"

	"polis/internal/model/product"
)

// What each mechanism does is tested by the cases beside the products.
func TestEveryMechanismIsCarriedOutInOnePlace(t *testing.T) {
	for _, spec := range product.Mechanisms {
		if here := mechanisms[spec.Name].run != nil; here == spec.InForce {
			t.Errorf("%s is not carried out where its spec says", spec.Name)
		}
	}
}
