// Package docxtest makes and reads Word files for tests, by other code than the one that is tested.
package docxtest

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"
)

const (
	namespaces = ` xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"` +
		` xmlns:r="` + relations + `"`
	relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
)

// Letterhead is a small Word file.
type Letterhead struct {
	// Header is text, and Body and Section are XML.
	Header, Body, Section string
	// Parts is added, or put in place of the usual ones.
	Parts map[string]string
}

// Lines returns a paragraph for each text.
func Lines(texts ...string) string {
	var lines strings.Builder
	for _, text := range texts {
		lines.WriteString("<w:p><w:r><w:t>" + text + "</w:t></w:r></w:p>")
	}
	return lines.String()
}

// Part returns the XML of a part with some content.
func Part(root, content string) string {
	return "<w:" + root + namespaces + ">" + content + "</w:" + root + ">"
}

func links(targets ...string) string {
	var list strings.Builder
	for kind := range slices.Chunk(targets, 2) {
		list.WriteString(
			`<Relationship Id="` + kind[0] + `" Type="` + relations + "/" + kind[0] + `" Target="` + kind[1] + `"/>`,
		)
	}
	return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` + list.String() +
		`</Relationships>`
}

// Bytes returns the file.
func (l Letterhead) Bytes() []byte {
	section := `<w:sectPr><w:headerReference w:type="default" r:id="header"/>` + l.Section + `</w:sectPr>`
	parts := map[string]string{
		"[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>`,
		"_rels/.rels":         links("officeDocument", "word/document.xml"),
		"word/_rels/document.xml.rels": links("header", "header1.xml", "styles", "styles.xml",
			"settings", "/word/settings.xml"),
		"word/header1.xml":  Part("hdr", Lines(l.Header)),
		"word/document.xml": Part("document", "<w:body>"+l.Body+section+"</w:body>"),
	}
	maps.Copy(parts, l.Parts)
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range parts {
		part, _ := archive.Create(name) // nothing can fail in memory
		_, _ = io.WriteString(part, content)
	}
	_ = archive.Close()
	return file.Bytes()
}

// Parts returns a Word file's parts by name.
func Parts(file []byte) (map[string]string, error) {
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		return nil, err
	}
	parts := map[string]string{}
	for _, packed := range archive.File {
		part, err := packed.Open()
		if err != nil {
			return nil, err
		}
		content, err := io.ReadAll(part)
		if err := errors.Join(err, part.Close()); err != nil {
			return nil, err
		}
		parts[packed.Name] = string(content)
	}
	return parts, nil
}

// Paragraphs returns those of the text and then the header that are not empty, as "Style: text". It fails on XML that
// is not well formed.
func Paragraphs(file []byte) (paragraphs []string, err error) {
	parts, err := Parts(file)
	if err != nil {
		return nil, err
	}
	tokens := xml.NewDecoder(strings.NewReader(parts["word/document.xml"] + parts["word/header1.xml"]))
	for {
		token, err := tokens.Token()
		if errors.Is(err, io.EOF) {
			return paragraphs, nil
		}
		var p struct {
			Style struct {
				Name string `xml:"val,attr"`
			} `xml:"pPr>pStyle"`
			Texts []string `xml:"r>t"`
		}
		if start, isStart := token.(xml.StartElement); isStart && start.Name.Local == "p" {
			err = tokens.DecodeElement(&p, &start)
		}
		if err != nil {
			return nil, err
		}
		if text := strings.Join(p.Texts, ""); text != "" {
			paragraphs = append(paragraphs, p.Style.Name+": "+text)
		}
	}
}
