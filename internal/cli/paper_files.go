package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"polis/internal/model/breakdown"
	"polis/internal/output/render"
	"polis/internal/value/lang"
	"polis/internal/value/safefile"
)

// idPlace is where --out takes each result's id.
const idPlace = "{id}"

// paperFiles writes a file for each result. It implements render.Printer.
type paperFiles struct {
	pattern string
	papers  *render.Papers
	// copies counts the times that each name has been tried, in small letters, as some disks ignore case.
	copies            map[string]int
	written, replaced int
	// notices waits to be told.
	notices []lang.Value
}

func newPaperFiles(pattern string, papers *render.Papers) *paperFiles {
	return &paperFiles{pattern: pattern, papers: papers, copies: map[string]int{}}
}

// Encode gives nothing for a paper that cannot be set, and Write then finds out why.
func (p *paperFiles) Encode(dst []byte, entry *breakdown.Entry) []byte {
	if entry.Result == nil || entry.ShownElsewhere() {
		return dst
	}
	whole, err := p.papers.AppendFile(dst, entry)
	if err != nil {
		return dst
	}
	return whole
}

func (p *paperFiles) Write(entry *breakdown.Entry, encoded []byte) (err error) {
	if entry.ShownElsewhere() {
		return nil
	}
	path := p.pathFor(entry)
	if entry.Result == nil {
		if existingAt(path) != nil {
			p.notice(path, lang.T("this paper is from an earlier run; its case now has mistakes",
				"этот документ остался от прошлого запуска; теперь в его деле ошибки"))
		}
		return nil
	}
	if existingAt(path) != nil {
		p.replaced++
	}
	if len(encoded) == 0 {
		encoded, err = p.papers.AppendFile(nil, entry)
	}
	if err == nil {
		err = os.MkdirAll(filepath.Dir(path), 0o777)
	}
	if err == nil {
		err = safefile.Write(path, encoded)
	}
	if err != nil {
		return lang.Formula("{}: {}", lang.Raw(path), lang.Explain(err))
	}
	p.written++
	return nil
}

func (p *paperFiles) Close() error { return nil }

func (p *paperFiles) notice(path string, text lang.Value) {
	p.notices = append(p.notices, lang.Formula("{}: {}", lang.Raw(path), text))
}

// pathFor returns a path that no other result has, and where there is nothing but perhaps an earlier result.
// A plain name has no brackets, so a numbered one cannot be another result's own.
func (p *paperFiles) pathFor(entry *breakdown.Entry) string {
	name := safefile.PlainName(cmp.Or(entry.ID, filepath.Base(entry.Source), "polis"))
	first := strings.ReplaceAll(p.pattern, idPlace, name)
	why := lang.T("another result has this name", "это имя занято другим результатом")
	for key := strings.ToLower(name); ; {
		p.copies[key]++
		path := first
		if p.copies[key] > 1 {
			path = strings.ReplaceAll(p.pattern, idPlace, fmt.Sprintf("%s (%d)", name, p.copies[key]))
		}
		if info, err := os.Lstat(path); err == nil && (!info.Mode().IsRegular() || !isDispensable(path)) {
			why = lang.T("this was edited, or is not from polis, so it is kept",
				"этот файл правили или он создан не polis, поэтому он не тронут")
			continue
		}
		if path != first && entry.Result != nil && !entry.Continues {
			p.notice(first, lang.Say("{}; the paper for {} is {}", "{}; документ по {} записан в {}", why,
				lang.Raw(entry.Source), lang.Raw(path)))
		}
		return path
	}
}

// count says how far the run has come.
func (p *paperFiles) count() lang.Value {
	if p.replaced > 0 {
		return lang.Say(
			"papers written: {}, of which {} replaced earlier ones",
			"записано документов: {}, из них поверх прежних: {}",
			lang.Int(p.written),
			lang.Int(p.replaced),
		)
	}
	return lang.Say("papers written: {}", "записано документов: {}", lang.Int(p.written))
}
