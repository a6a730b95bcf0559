package cli

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"polis/internal/calc/worksheet"
	"polis/internal/desk/guide"
	"polis/internal/engine"
	"polis/internal/model/product"
	"polis/internal/model/vocabulary"
	"polis/internal/value/lang"
	"polis/internal/value/problem"
	"polis/internal/value/safefile"
)

const unnamedProduct = "my-product"

var plainName = regexp.MustCompile(`^[\pL\d][\pL\d_-]*$`)

func isProductID(name string) bool {
	return plainName.MatchString(name) && name != string(product.CommonID)
}

// startProduct writes a product's folder: a new product, or an extension if the name is that of a known one.
func (o *initOptions) startProduct(name string) error {
	catalog, err := o.Catalog()
	if err != nil {
		return err
	}
	if filepath.Ext(o.Path) == ".yaml" {
		return usage("a product is a folder; give --out a folder's name, such as {}",
			"продукт — это папка; укажите в --out имя папки, например {}", lang.Raw(unnamedProduct))
	}
	extends := slices.Contains(catalog.IDs(), vocabulary.ProductID(name))
	id := name
	if name == "" || extends {
		id = idFromFolder(o.Path, catalog)
	}
	if !isProductID(id) {
		return usage(
			"{} cannot be a product's id; choose another, of letters, digits and hyphens; its folder goes in --out",
			"{} не годится как id продукта; выберите другой из букв, цифр и дефисов, а папку укажите в --out",
			lang.Quote(id),
		)
	}
	files := guide.NewProduct(vocabulary.ProductID(id), o.lang)
	if extends {
		files, err = o.extension(catalog, vocabulary.ProductID(name), vocabulary.ProductID(id))
	}
	if err != nil {
		return err
	}
	folder := cmp.Or(o.Path, id)
	if err := writeNew(folder, files); err != nil {
		return err
	}
	at := lang.Raw(folder)
	o.tell(lang.Say(
		"Wrote the product {} in {}. Change it, then run: polis products check {} and polis test --products {} {}",
		"Продукт {} создан в папке {}. Измените его и выполните: polis products check {} и polis test --products {} {}",
		lang.Raw(id), at, at, at, at,
	))
	return nil
}

// idFromFolder names a product after its folder, if that name will do and is free.
func idFromFolder(folder string, catalog *product.Catalog) string {
	id := filepath.Base(folder)
	if !isProductID(id) || slices.Contains(catalog.IDs(), vocabulary.ProductID(id)) {
		return unnamedProduct
	}
	return id
}

func (o *initOptions) extension(catalog *product.Catalog, base, id vocabulary.ProductID) ([]guide.File, error) {
	p, err := catalog.Get(base)
	if err != nil {
		return nil, err
	}
	plan, err := o.planOf(p)
	e := &engine.Engine{References: worksheet.BuiltIn(), Products: catalog}
	return guide.Extension(p, plan, id, o.lang, e.Trial(vocabulary.Settle)), err
}

// writeNew writes files into a folder, or none of them if one is there already.
func writeNew(folder string, files []guide.File) error {
	for _, file := range files {
		if err := mustBeNew(filepath.Join(folder, file.Path)); err != nil {
			return err
		}
	}
	for _, file := range files {
		path := filepath.Join(folder, file.Path)
		if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
			return problem.InFile(folder, err)
		}
		if err := safefile.Write(path, []byte(file.Content)); err != nil {
			return problem.InFile(path, err)
		}
	}
	return nil
}
