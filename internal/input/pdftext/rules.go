package pdftext

import (
	"slices"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"
)

// thickest is the most that a line may be across; anything thicker is a shape.
const thickest = 4 * Point

// drawing collects the lines that a page draws.
type drawing struct {
	*reader
	upright    turn
	rules      []Box
	hasPicture bool
}

type object = references.FPDF_PAGEOBJECT

// frames is the transformations that an object lies under, its own last.
type frames []structs.FPDF_FS_MATRIX

func (f frames) onPage(x, y float32) (across, up float64) {
	for _, m := range slices.Backward(f) {
		x, y = m.A*x+m.C*y+m.E, m.B*x+m.D*y+m.F
	}
	return float64(x), float64(y)
}

func (d *drawing) box(in frames, x1, y1, x2, y2 float32) Box {
	left, top := in.onPage(x1, y1)
	right, bottom := in.onPage(x2, y2)
	return d.upright.box(left, top, right, bottom)
}

func (d *drawing) spend(shapes int) error {
	d.shapes += shapes
	if d.shapes > maxShapes {
		return errTooHeavy
	}
	return nil
}

func (d *drawing) readPage(page requests.Page) error {
	count, err := d.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: page})
	if err != nil {
		return err
	}
	for i := range count.Count {
		found, err := d.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: page, Index: i})
		if err != nil {
			return err
		}
		if err := d.read(found.PageObject, nil); err != nil {
			return err
		}
	}
	return nil
}

func (d *drawing) read(o object, in frames) error {
	kind, err := d.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: o})
	if err != nil {
		return err
	}
	switch kind.Type {
	case enums.FPDF_PAGEOBJ_IMAGE:
		d.hasPicture = true
	case enums.FPDF_PAGEOBJ_PATH:
		return d.readPath(o, in)
	case enums.FPDF_PAGEOBJ_FORM:
		return d.readGroup(o, in)
	}
	return d.spend(1)
}

func (d *drawing) within(o object, in frames) (frames, error) {
	own, err := d.FPDFPageObj_GetMatrix(&requests.FPDFPageObj_GetMatrix{PageObject: o})
	if err != nil {
		return nil, err
	}
	return append(slices.Clip(in), own.Matrix), nil
}

func (d *drawing) readGroup(group object, in frames) error {
	in, err := d.within(group, in)
	if err != nil {
		return err
	}
	count, err := d.FPDFFormObj_CountObjects(&requests.FPDFFormObj_CountObjects{PageObject: group})
	if err != nil {
		return err
	}
	for i := range count.Count {
		found, err := d.FPDFFormObj_GetObject(&requests.FPDFFormObj_GetObject{PageObject: group, Index: uint64(i)})
		if err != nil {
			return err
		}
		if err := d.read(found.PageObject, in); err != nil {
			return err
		}
	}
	return d.spend(1)
}

func (d *drawing) readPath(path object, in frames) error {
	at, err := d.FPDFPageObj_GetBounds(&requests.FPDFPageObj_GetBounds{PageObject: path})
	if err != nil {
		return err
	}
	if whole := d.box(in, at.Left, at.Top, at.Right, at.Bottom); min(whole.Width(), whole.Height()) <= thickest {
		d.addRule(whole)
		return d.spend(1)
	}
	mode, err := d.FPDFPath_GetDrawMode(&requests.FPDFPath_GetDrawMode{PageObject: path})
	if err != nil {
		return err
	}
	strokes, err := d.strokesOf(path, in)
	for _, stroke := range strokes {
		whole := stroke[0]
		for _, side := range stroke {
			whole = whole.Union(side)
		}
		// A filled shape is a background, unless it is as thin as a line.
		if !mode.Stroke {
			stroke = []Box{whole}
		}
		for _, side := range stroke {
			d.addRule(side)
		}
	}
	return err
}

// strokesOf returns the sides of each figure that a path draws without lifting the pen.
func (d *drawing) strokesOf(path object, in frames) (strokes [][]Box, err error) {
	in, err = d.within(path, in)
	if err != nil {
		return nil, err
	}
	count, err := d.FPDFPath_CountSegments(&requests.FPDFPath_CountSegments{PageObject: path})
	if err != nil {
		return nil, err
	}
	if err := d.spend(count.Count); err != nil {
		return nil, err
	}
	var x, y float32
	for i := range count.Count {
		found, err := d.FPDFPath_GetPathSegment(&requests.FPDFPath_GetPathSegment{PageObject: path, Index: i})
		if err != nil {
			return nil, err
		}
		kind, err := d.FPDFPathSegment_GetType(&requests.FPDFPathSegment_GetType{PathSegment: found.PathSegment})
		if err != nil || kind.Type == enums.FPDF_SEGMENT_BEZIERTO { // a curve belongs to a logo or a seal
			return nil, err
		}
		to, err := d.FPDFPathSegment_GetPoint(&requests.FPDFPathSegment_GetPoint{PathSegment: found.PathSegment})
		if err != nil {
			return nil, err
		}
		if kind.Type == enums.FPDF_SEGMENT_MOVETO || i == 0 {
			strokes, x, y = append(strokes, nil), to.X, to.Y
		}
		last := &strokes[len(strokes)-1]
		*last, x, y = append(*last, d.box(in, x, y, to.X, to.Y)), to.X, to.Y
	}
	return strokes, nil
}

// addRule keeps the middle line of a box that is long and thin.
func (d *drawing) addRule(b Box) {
	across, down := (b.Left+b.Right)/2, (b.Top+b.Bottom)/2
	switch {
	case b.Height() <= thickest && b.Width() > thickest:
		d.rules = append(d.rules, Box{b.Left, down, b.Right, down})
	case b.Width() <= thickest && b.Height() > thickest:
		d.rules = append(d.rules, Box{across, b.Top, across, b.Bottom})
	}
}
