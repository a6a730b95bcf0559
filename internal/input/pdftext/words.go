package pdftext

import (
	"math"
	"slices"
	"unicode"

	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"
)

// turn is how many quarters to the left some text is turned, or slanted if it is neither level nor upright.
type turn int

const slanted turn = 4

// place returns a point of the PDF as it lies on the page when text of this turn reads across.
func (t turn) place(x, y float64) (across, down Length) {
	for range t {
		x, y = y, -x
	}
	return length(x), length(-y)
}

func (t turn) box(x1, y1, x2, y2 float64) Box {
	left, top := t.place(x1, y1)
	right, bottom := t.place(x2, y2)
	return Box{min(left, right), min(top, bottom), max(left, right), max(top, bottom)}
}

func length(points float64) Length {
	const farthest = 100_000
	if math.IsNaN(points) {
		return 0
	}
	return Length(math.Round(max(-farthest, min(points, farthest)) * float64(Point)))
}

// setting is how a run of letters is set.
type setting struct {
	turn           turn
	size, baseline Length
}

type letter struct {
	setting
	char        rune
	left, right Length
}

func (r *reader) lettersOn(page requests.Page) ([]letter, error) {
	text, err := r.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: page})
	if err != nil {
		return nil, err
	}
	defer func() { _, _ = r.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: text.TextPage}) }()
	count, err := r.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: text.TextPage})
	if err != nil {
		return nil, err
	}
	r.letters += count.Count
	if r.letters > maxLetters {
		return nil, errTooHeavy
	}
	cursor := textCursor{reader: r, text: text.TextPage}
	letters := make([]letter, max(count.Count, 0))
	for i := range letters {
		letters[i], err = cursor.letter(i)
		if err != nil {
			return nil, err
		}
	}
	return letters, nil
}

// textCursor goes through a page's letters. It asks for their setting only when their line changes.
type textCursor struct {
	*reader
	text    references.FPDF_TEXTPAGE
	last    structs.FPDF_FS_RECTF
	setting setting
}

func (c *textCursor) letter(index int) (letter, error) {
	code, err := c.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: c.text, Index: index})
	if err != nil || code.Unicode == '\r' || code.Unicode == '\n' {
		return letter{char: '\n'}, err
	}
	found, err := c.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: c.text, Index: index})
	if err != nil {
		return letter{}, err
	}
	at, char := found.Rect, printable(rune(code.Unicode))
	staysLevel := at.Top == c.last.Top && at.Bottom == c.last.Bottom
	staysUpright := at.Left == c.last.Left && at.Right == c.last.Right
	if char != ' ' && ![]bool{staysLevel, staysUpright}[c.setting.turn%2] {
		c.last = at
		c.setting, err = c.settingOf(index)
	}
	box := c.setting.turn.box(float64(at.Left), float64(at.Top), float64(at.Right), float64(at.Bottom))
	return letter{c.setting, char, box.Left, box.Right}, err
}

func printable(char rune) rune {
	const hyphenAtLineEnd, softHyphen = 2, 0xad
	switch {
	case char == hyphenAtLineEnd, char == softHyphen:
		return '-'
	case unicode.IsSpace(char), unicode.IsControl(char):
		return ' '
	}
	return char
}

func (c *textCursor) settingOf(index int) (setting, error) {
	font, err := c.FPDFText_GetFontSize(&requests.FPDFText_GetFontSize{TextPage: c.text, Index: index})
	if err != nil {
		return setting{}, err
	}
	scale, err := c.FPDFText_GetMatrix(&requests.FPDFText_GetMatrix{TextPage: c.text, Index: index})
	if err != nil {
		return setting{}, err
	}
	origin, err := c.FPDFText_GetCharOrigin(&requests.FPDFText_GetCharOrigin{TextPage: c.text, Index: index})
	if err != nil {
		return setting{}, err
	}
	const mostSlant = 0.05 // of a quarter turn
	m := scale.Matrix
	quarters := math.Atan2(font.FontSize*float64(m.B), font.FontSize*float64(m.A)) / (math.Pi / 2)
	if math.IsNaN(quarters) || math.Abs(quarters-math.Round(quarters)) > mostSlant {
		return setting{turn: slanted}, nil
	}
	s := setting{turn: turn(math.Round(quarters)+4) % 4}
	s.size = max(Point, length(math.Abs(font.FontSize)*math.Hypot(float64(m.C), float64(m.D))))
	_, s.baseline = s.turn.place(origin.X, origin.Y)
	return s, nil
}

func commonestTurn(letters []letter) turn {
	counts := make([]int, slanted)
	for _, l := range letters {
		if l.turn != slanted && l.char > ' ' {
			counts[l.turn]++
		}
	}
	return turn(slices.Index(counts, slices.Max(counts)))
}

// wordsOf joins letters into words. Those that lie another way than the page, as a stamp's do, are left out.
func wordsOf(letters []letter, upright turn) (words []Word) {
	var text []rune
	var word Word
	afterSpace := false
	for _, l := range append(letters, letter{char: '\n'}) {
		isLetter := l.char > ' ' && l.turn == upright
		if len(text) > 0 && (!isLetter || !word.goesOnWith(l)) {
			word.Text = string(text)
			words, text = append(words, word), text[:0]
		}
		if !isLetter {
			// The spaces that PDFium itself puts into gaps have no width.
			afterSpace = afterSpace || l.char == ' ' && l.right > l.left
			continue
		}
		if len(text) == 0 {
			capital := l.size * 7 / 10
			word = Word{
				Box:        Box{l.left, l.baseline - capital, l.right, l.baseline},
				Size:       l.size,
				AfterSpace: afterSpace,
			}
		}
		word.Right = max(word.Right, l.right)
		text, afterSpace = append(text, l.char), false
	}
	return words
}

// goesOnWith reports a letter that stands straight after a word. It may be raised, as in «м²», or share a ligature.
func (w *Word) goesOnWith(l letter) bool {
	gap, rise := l.left-w.Right, w.Bottom-l.baseline
	return gap < w.Size/6 && gap > -w.Size && l.right >= w.Right-w.Size/10 && max(rise, -rise) < w.Size/2
}
