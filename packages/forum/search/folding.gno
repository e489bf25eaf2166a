package search

import "unicode"

// alike lists, between spaces, the characters that count as one: a letter in
// either case and with any accent, the apostrophes, and the dashes.
const alike = "AaÀÁÂÃÄÅàáâãäåĀāĂăĄąǍǎǞǟǠǡǺǻȀȁȂȃȦȧḀḁẠạẢảẤấẦầẨẩẪẫẬậẮắẰằẲẳẴẵẶặ BbḂḃḄḅḆḇ CcÇçĆćĈĉĊċČčḈḉ " +
	"DdĎďĐđḊḋḌḍḎḏḐḑḒḓ EeÈÉÊËèéêëĒēĔĕĖėĘęĚěȄȅȆȇȨȩḔḕḖḗḘḙḚḛḜḝẸẹẺẻẼẽẾếỀềỂểỄễỆệ FfḞḟ GgĜĝĞğĠġĢģǦǧǴǵḠḡ " +
	"HhĤĥĦħȞȟḢḣḤḥḦḧḨḩḪḫẖ IiÌÍÎÏìíîïĨĩĪīĬĭĮįİıǏǐȈȉȊȋḬḭḮḯỈỉỊị JjĴĵǰ KkĶķǨǩḰḱḲḳḴḵ LlĹĺĻļĽľŁłḶḷḸḹḺḻḼḽ " +
	"MmḾḿṀṁṂṃ NnÑñŃńŅņŇňǸǹṄṅṆṇṈṉṊṋ " +
	"OoÒÓÔÕÖØòóôõöøŌōŎŏŐőƠơǑǒǪǫǬǭǾǿȌȍȎȏȪȫȬȭȮȯȰȱṌṍṎṏṐṑṒṓỌọỎỏỐốỒồỔổỖỗỘộỚớỜờỞởỠỡỢợ PpṔṕṖṗ Qq " +
	"RrŔŕŖŗŘřȐȑȒȓṘṙṚṛṜṝṞṟ SsŚśŜŝŞşŠšȘșṠṡṢṣṤṥṦṧṨṩ TtŢţŤťȚțṪṫṬṭṮṯṰṱẗ " +
	"UuÙÚÛÜùúûüŨũŪūŬŭŮůŰűŲųƯưǓǔǕǖǗǘǙǚǛǜȔȕȖȗṲṳṴṵṶṷṸṹṺṻỤụỦủỨứỪừỬửỮữỰự VvṼṽṾṿ WwŴŵẀẁẂẃẄẅẆẇẈẉẘ XxẊẋẌẍ " +
	"YyÝýÿŶŷŸȲȳẎẏẙỲỳỴỵỶỷỸỹ ZzŹźŻżŽžẐẑẒẓẔẕ ÆæǢǣǼǽ ƷǮǯ Ǆǅǆ Ǉǈǉ Ǌǋǌ Ǳǲǳ ΆΑάα ΈΕέε ΉΗήη ΊΐΙΪίιϊ ΌΟοό ΎΥΫΰυϋύ " +
	"ΏΩωώ Σςσ ЁёЕе '’‘ʼ`´′ -‐‑–— اأإآ "

// spaces are what a blank in a phrase matches.
const spaces = " \t\n\u00a0\u2009\u202f\u3000"

// marks are ranges of what a match passes over: accents written apart, the
// vowel signs of Hebrew and Arabic, soft hyphens and joiners.
func marks() [][2]rune {
	return [][2]rune{{0xad, 0xad}, {0x300, 0x36f}, {0x5b0, 0x5bd}, {0x640, 0x640}, {0x64b, 0x652}, {0x200b, 0x200f}, {0xfe0f, 0xfe0f}}
}

// fold gives each character's bits to all that count as the same.
func fold(typed map[rune]uint64) (bits map[rune]uint64) {
	bits = map[rune]uint64{}
	for r, mask := range typed {
		bits[r] |= mask
		// ASCII is all in alike, and does not pay to load Unicode's tables.
		for other := r; r >= 0x80; {
			if other = unicode.SimpleFold(other); other == r {
				break
			}
			bits[other] |= mask
		}
	}
	start, mask := 0, uint64(0)
	for at, r := range alike {
		if r != ' ' {
			mask |= bits[r]
			continue
		}
		if mask != 0 {
			for _, member := range alike[start:at] {
				bits[member] = mask
			}
		}
		start, mask = at+1, 0
	}
	for _, space := range spaces {
		bits[space] = typed[' ']
	}
	return bits
}
