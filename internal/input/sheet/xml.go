package sheet

import (
	"archive/zip"
	"bufio"
	"encoding/xml"
	"strconv"
	"strings"
)

// findPart finds a file in a workbook's archive whatever the case of its name, as spreadsheet programs do.
func findPart(archive *zip.Reader, name string) *zip.File {
	for _, file := range archive.File {
		if strings.EqualFold(strings.ReplaceAll(file.Name, `\`, "/"), name) {
			return file
		}
	}
	return nil
}

func readPart(archive *zip.Reader, name string, read func(*bufio.Reader) error) error {
	file := findPart(archive, name)
	if file == nil {
		return damaged(zip.ErrFormat)
	}
	part, err := file.Open()
	if err != nil {
		return damaged(err)
	}
	defer func() { _ = part.Close() }()
	return read(bufio.NewReaderSize(part, 64<<10))
}

func decodePart[T any](archive *zip.Reader, name string, into *T) error {
	return readPart(archive, name, func(part *bufio.Reader) error {
		if err := xml.NewDecoder(part).Decode(into); err != nil {
			return damaged(err)
		}
		return nil
	})
}

// Attribute returns an element's attribute by its name without a prefix, or "".
func Attribute(element xml.StartElement, name string) string {
	for _, attr := range element.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

// count reads an attribute that is a whole number, or gives a default.
func count(element xml.StartElement, name string, otherwise int) int {
	const most = 1 << 21 // above any sheet's rows, and safe to add up
	if written := Attribute(element, name); written != "" {
		if number, err := strconv.Atoi(written); err == nil && number >= 0 {
			return min(number, most)
		}
	}
	return otherwise
}

func isTrue(written string) bool { return written == "1" || strings.EqualFold(written, "true") }
