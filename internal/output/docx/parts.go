package docx

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/beevik/etree"

	"polis/internal/value/lang"
)

// The limits of a letterhead. It is copied into every paper.
const (
	MaxSize     = 16 << 20
	maxUnpacked = 64 << 20
	maxXML      = 8 << 20
	maxParts    = 1000
)

// compoundFile is how a .doc starts, and a .docx that has a password.
const compoundFile = "\xd0\xcf\x11\xe0"

const (
	typesPart     = "[Content_Types].xml"
	wordNamespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
	relations     = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	wordTypes     = "application/vnd.openxmlformats-officedocument.wordprocessingml."
)

var (
	errNotWord = lang.Say("this is not a Word document; open the letterhead in Word and save it as .docx",
		"это не документ Word; откройте бланк в Word и сохраните его как .docx")
	errOldOrLocked = lang.Say("this is an old .doc, or has a password; save it from Word as .docx, with no password",
		"это старый формат .doc или файл с паролем; сохраните его в Word как .docx, без пароля")
	errDamaged = lang.Say("the file is damaged; open it in Word and save it again as .docx",
		"файл повреждён; откройте его в Word и заново сохраните как .docx")
	errOtherKind = lang.Say("this has macros, or is in Strict Open XML; save it as an ordinary Word document (.docx)",
		"в файле есть макросы либо он в формате Strict Open XML; сохраните его как обычный документ Word (.docx)")
	errProtected = lang.Say("it is protected against editing, as the papers would be; use a copy with no protection",
		"бланк защищён от редактирования, и документы на нём тоже нельзя было бы править; возьмите копию без защиты")
	errOwnPaper = lang.Say("this is a paper that polis wrote; name the empty letterhead",
		"это документ, созданный polis; укажите пустой бланк")
	errTooLarge = lang.Say(
		"a letterhead may unpack to {} MiB in {} parts, with {} MiB of text; compress its pictures, or delete its text",
		"бланк в распакованном виде может занимать до {} МиБ в {} частях, из них {} МиБ текста; "+
			"сожмите рисунки или удалите лишний текст",
		lang.Int(maxUnpacked>>20), lang.Int(maxParts), lang.Int(maxXML>>20))
)

// parts is the files within a Word file, by their names.
type parts map[string][]byte

func readParts(files fs.FS) (parts, error) {
	all, left := parts{}, int64(maxUnpacked)
	err := fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		part, err := files.Open(name)
		if err != nil {
			return err
		}
		defer func() { _ = part.Close() }()
		all[name], err = io.ReadAll(io.LimitReader(part, left+1))
		left -= int64(len(all[name]))
		if left < 0 || len(all) > maxParts {
			return fs.SkipAll
		}
		return err
	})
	switch {
	case err != nil:
		return nil, errDamaged
	case left < 0 || len(all) > maxParts:
		return nil, errTooLarge
	}
	return all, nil
}

// part is one of them, parsed.
type part struct {
	name string
	tree *etree.Document
}

func (all parts) parse(name string) (part, error) {
	tree := etree.NewDocument()
	if len(all[name]) > maxXML {
		return part{}, errTooLarge
	}
	if err := tree.ReadFromBytes(all[name]); err != nil || tree.Root() == nil {
		return part{}, errDamaged
	}
	return part{name, tree}, nil
}

func (all parts) store(changed part) (err error) {
	all[changed.name], err = changed.tree.WriteToBytes()
	return err
}

// relationsOf returns the name of the list of what a part refers to. The file as a whole is the part "".
func relationsOf(name string) string {
	folder, own := path.Split(name)
	return folder + "_rels/" + own + ".rels"
}

// related returns the names of the parts of one kind that a part refers to.
func (all parts) related(from, kind string) (names []string) {
	list, err := all.parse(relationsOf(from))
	if err != nil {
		return nil
	}
	for _, link := range list.tree.Root().ChildElements() {
		target, isFromRoot := strings.CutPrefix(link.SelectAttrValue("Target", ""), "/")
		if !isFromRoot {
			target = path.Join(path.Dir(from), target)
		}
		if path.Base(link.SelectAttrValue("Type", "")) == kind && all[target] != nil {
			names = append(names, target)
		}
	}
	return names
}

// mainText returns the part that holds the document's text, if papers can go into it.
func (all parts) mainText() (part, error) {
	names := all.related("", "officeDocument")
	if names == nil {
		return part{}, errNotWord
	}
	text, err := all.parse(names[0])
	if err != nil {
		return part{}, err
	}
	switch root := text.tree.Root(); {
	case root.Tag != "document" || root.SelectElement("body") == nil:
		return part{}, errNotWord
	case root.Space != "w" || root.NamespaceURI() != wordNamespace,
		bytes.Contains(all[typesPart], []byte("macroEnabled")):
		return part{}, errOtherKind
	case all[typesPart] == nil:
		return part{}, errDamaged
	case all.isProtected(text):
		return part{}, errProtected
	}
	// A template differs from a document only in this.
	all[typesPart] = bytes.ReplaceAll(
		all[typesPart],
		[]byte(wordTypes+"template.main"),
		[]byte(wordTypes+"document.main"),
	)
	return text, nil
}

// holds reports whether any related part of a kind passes a test. One that cannot be read does not.
func (all parts) holds(text part, kind string, test func(root *etree.Element) bool) bool {
	return slices.ContainsFunc(all.related(text.name, kind), func(name string) bool {
		related, err := all.parse(name)
		return err == nil && test(related.tree.Root())
	})
}

func (all parts) isProtected(text part) bool {
	return all.holds(text, "settings", func(root *etree.Element) bool {
		lock := root.SelectElement("documentProtection")
		return lock != nil && slices.Contains([]string{"1", "true", "on"}, lock.SelectAttrValue("enforcement", ""))
	})
}

// hasHeader reports a header that holds more than a page's number.
func (all parts) hasHeader(text part) bool {
	return all.holds(text, "header", func(root *etree.Element) bool {
		return hasPicture(root) || strings.Trim(textOf(root), "0123456789 -") != ""
	})
}

// ensure returns the name of the text's part of a kind, such as its styles. If there is none, it adds an empty one.
func (all parts) ensure(text part, kind string) (string, error) {
	if names := all.related(text.name, kind); names != nil {
		return names[0], nil
	}
	own := "polis-" + kind + ".xml"
	name := path.Join(path.Dir(text.name), own)
	all[name] = []byte(`<w:` + kind + ` xmlns:w="` + wordNamespace + `"/>`)
	if all[relationsOf(text.name)] == nil {
		all[relationsOf(text.name)] = []byte(
			`<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>`)
	}
	links, badLinks := all.parse(relationsOf(text.name))
	types, badTypes := all.parse(typesPart)
	if badLinks != nil || badTypes != nil {
		return "", errDamaged
	}
	link := links.tree.Root().CreateElement("Relationship")
	link.CreateAttr("Id", "polis-"+kind)
	link.CreateAttr("Type", relations+"/"+kind)
	link.CreateAttr("Target", own)
	declared := types.tree.Root().CreateElement("Override")
	declared.CreateAttr("PartName", "/"+name)
	declared.CreateAttr("ContentType", wordTypes+kind+"+xml")
	return name, errors.Join(all.store(links), all.store(types))
}

func (all parts) packAllBut(left string) (*zip.Reader, error) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if name == left {
			continue
		}
		content, err := createPart(archive, name)
		if err == nil {
			_, err = content.Write(all[name])
		}
		if err != nil {
			return nil, err
		}
	}
	if err := archive.Close(); err != nil {
		return nil, err
	}
	return zip.NewReader(bytes.NewReader(packed.Bytes()), int64(packed.Len()))
}

// createPart gives it the earliest day that an archive can hold, so that a paper's bytes do not depend on today's.
func createPart(archive *zip.Writer, name string) (io.Writer, error) {
	earliest := time.Date(1980, time.January, 1, 0, 0, 0, 0, time.UTC)
	return archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: earliest})
}
