package casefile

import (
	"reflect"
	"strings"

	"polis/internal/input/decode"
	"polis/internal/input/document"
	"polis/internal/model/bank"
	"polis/internal/value/calendar"
)

// Act is what a paper needs beyond the calculation.
type Act struct {
	document.At
	Number           string        `key:"number"`
	Date             calendar.Date `key:"date"`
	Insurer          Insurer       `key:"insurer"`
	Approver         string        `key:"approved_by"`
	Author           string        `key:"prepared_by"`
	ApproverPosition string        `key:"approver_position"`
	AuthorPosition   string        `key:"author_position"`
	Payee            string        `key:"payee"`     // where the rules name no payees
	Bank             *bank.Details `key:"bank"`      // that payee's
	Addressee        string        `key:"addressee"` // of a letter
	Address          string        `key:"address"`
	Greeting         string        `key:"greeting"`
	Note             string        `key:"note"`
}

// Insurer is the company as it is called today. It is written in full, or as its name with contacts on further lines.
type Insurer struct{ Company }

// Company is an insurer in full.
type Company struct {
	Name     string `key:"name"`
	Address  string `key:"address"`
	Phone    string `key:"phone"`
	Email    string `key:"email"`
	Site     string `key:"site"`
	Contacts string `key:"contacts"`
}

// DecodeNode implements decode.Custom.
func (i *Insurer) DecodeNode(d *decode.Decoder, n *document.Node) {
	if n.Kind == document.Mapping {
		decode.Into(d, n, &i.Company)
		return
	}
	var written string
	decode.Into(d, n, &written)
	i.Name, i.Contacts, _ = strings.Cut(strings.TrimSpace(written), "\n")
}

// Forms implements decode.Custom.
func (*Insurer) Forms() []reflect.Type {
	return []reflect.Type{reflect.TypeFor[string](), reflect.TypeFor[Company]()}
}
