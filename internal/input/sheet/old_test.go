package sheet_test

import (
	"encoding/binary"
	"math"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func record(kind uint16, body string) string {
	head := binary.LittleEndian.AppendUint16(nil, kind)
	return string(binary.LittleEndian.AppendUint16(head, uint16(len(body)))) + body
}

// excel95 is a lone sheet of Excel 95 with a name and a number in its first row.
func excel95(letters *charmap.Charmap, codePage ...string) string {
	name, _ := letters.NewEncoder().String("Обои")
	number := binary.LittleEndian.AppendUint64(nil, math.Float64bits(1250.5))
	return strings.Join(slices.Concat([]string{record(0x0809, "\x00\x05\x10\x00")}, codePage, []string{
		record(0x0204, "\x00\x00\x00\x00\x00\x00\x04\x00"+name),
		record(0x0203, "\x00\x00\x01\x00\x00\x00"+string(number)),
		record(0x000a, ""),
	}), "")
}

const xml2003 = `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="s">
<Worksheet ss:Name="Смета"><Table><Column ss:Index="4" ss:Hidden="1"/>
<Row><Cell ss:MergeAcross="1"><Data ss:Type="String">Обои &amp; клей</Data></Cell>
<Cell><Data ss:Type="Number">1250.4999999999998</Data><Comment><Data>уточнить</Data></Comment></Cell>
<Cell><Data ss:Type="Number">7</Data></Cell></Row>
<Row ss:Index="4" ss:Hidden="1"><Cell ss:Index="2"><ss:Data ss:Type="String"><B>Лак</B></ss:Data></Cell></Row>
</Table></Worksheet></Workbook>`

func TestOlderFormatsOfExcel(t *testing.T) {
	inWindows1251, _ := charmap.Windows1251.NewEncoder().String(xml2003)
	for why, test := range map[string]struct{ data, want string }{
		"95 with no code page":     {excel95(charmap.Windows1251), "1 Обои|1250.5"},
		"95 that calls it 1252":    {excel95(charmap.Windows1251, record(0x0042, "\xe4\x04")), "1 Обои|1250.5"},
		"95 in code page 866":      {excel95(charmap.CodePage866, record(0x0042, "\x62\x03")), "1 Обои|1250.5"},
		"XML 2003":                 {xml2003, "1 Обои & клей>||1250.5; (4 |Лак)"},
		"XML 2003 in Windows-1251": {inWindows1251, "1 Обои & клей>||1250.5; (4 |Лак)"},
	} {
		if got := shown(t, []byte(test.data)); got != test.want {
			t.Errorf("%s: got %s", why, got)
		}
		if got := shown(t, []byte(test.data[:len(test.data)-12])); got[0] != '!' {
			t.Errorf("%s, cut short: got %s", why, got)
		}
	}
}
