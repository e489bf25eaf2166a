package input

// compose gives the one character that looks like a letter with a mark, or 0.
func compose(letter, mark rune) rune {
	pairs := []rune(composedWith(mark))
	for i := 0; i < len(pairs); i += 2 {
		if pairs[i] == letter {
			return pairs[i+1]
		}
	}
	return 0
}

// composedWith lists pairs of a letter and that letter with the mark, from
// Unicode's canonical decompositions.
func composedWith(mark rune) string {
	switch mark {
	case 0x0300:
		return "AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừYỲyỳ"
	case 0x0301:
		return "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώГЃКЌгѓкќÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứ"
	case 0x0302:
		return "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷẠẬạậẸỆẹệỌỘọộ"
	case 0x0303:
		return "AÃNÑOÕaãnñoõIĨiĩUŨuũÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữYỸyỹ"
	case 0x0304:
		return "AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪöȫÕȬõȭȮȰȯȱYȲyȳ"
	case 0x0306:
		return "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўẠẶạặ"
	case 0x0307:
		return "CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯ"
	case 0x0308:
		return "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії"
	case 0x0309:
		return "AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ"
	case 0x030a:
		return "AÅaåUŮuů"
	case 0x030b:
		return "OŐoőUŰuű"
	case 0x030c:
		return "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒUǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞhȟ"
	case 0x030f:
		return "AȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕ"
	case 0x0311:
		return "AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ"
	case 0x031b:
		return "OƠoơUƯuư"
	case 0x0323:
		return "AẠaạEẸeẹIỊiịOỌoọƠỢơợUỤuụƯỰưựYỴyỵ"
	case 0x0326:
		return "SȘsșTȚtț"
	case 0x0327:
		return "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩ"
	case 0x0328:
		return "AĄaąEĘeęIĮiįUŲuųOǪoǫ"
	case 0x3099:
		return "かがきぎくぐけげこごさざしじすずせぜそぞただちぢつづてでとどはばひびふぶへべほぼうゔゝゞカガキギクグケゲコゴサザシジスズセゼソゾタダチヂツヅテデトドハバヒビフブヘベホボウヴワヷヰヸヱヹヲヺヽヾ"
	case 0x309a:
		return "はぱひぴふぷへぺほぽハパヒピフプヘペホポ"
	}
	return ""
}
