"""The words of dates, in lower case and without accents. Names in capitals are patterns."""

_MONTHS = (
    "january jan janvier janv januar janner enero ene gennaio januari janeiro",
    "february feb febr fevrier fevr februar febrero febbraio februari fevereiro",
    "march mar mars marz marzo maart marco",
    "april apr avril avr abril abr aprile",
    "may mai mayo maggio mei maio",
    "june jun juin juni junio giugno junho",
    "july jul juillet juil juli julio luglio julho",
    "august aug aout agosto augustus",
    "september sep sept septembre septiembre settembre setembro",
    "october oct octobre oktober okt octubre ottobre outubro",
    "november nov novembre noviembre novembro",
    "december dec decembre dezember dez diciembre dic dicembre dezembro",
)
months = {name: number for number, names in enumerate(_MONTHS, 1) for name in names.split()}
# As EDTF numbers them.
seasons = {"spring": 21, "summer": 22, "autumn": 23, "fall": 23, "winter": 24}

_ORDINALS = """first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth
thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth
twenty-first"""
ordinals = {word: number for number, word in enumerate(_ORDINALS.split(), 1)}

# The part of a decade or century that a word leaves, in hundredths.
shares = {
    r"early|beginning|anfang|debut": (0, 40),
    r"mid|middle|mitte|milieu": (30, 70),
    r"late|end|ende|fin": (60, 100),
    r"(?:first|1st|1\.|erste|1ere|premiere) (?:half|halfte|moitie)": (0, 50),
    r"(?:second|2nd|last|latter|2\.|zweite|2e|seconde) (?:half|halfte|moitie)": (50, 100),
    r"(?:first|1st) quarter": (0, 25),
    r"(?:second|2nd) quarter": (25, 50),
    r"(?:third|3rd) quarter": (50, 75),
    r"(?:fourth|4th|last) quarter": (75, 100),
}

MONTH = rf"(?<![a-z])(?:{'|'.join(sorted(months, key=len, reverse=True))})(?![a-z])\.?"
SEASON = rf"\b(?:{'|'.join(seasons)})\b"
ORDINAL_ENDING = r"(?:st|nd|rd|th|eme|er|e|de|\.)"
CENTURY = r"(?:century|centuries|cent|c|jahrhunderts?|jhd?t?|siecles?|(?<= )s|eeuw|secolo)\b\.?"
SHARE = rf"\b(?:{'|'.join(shares)})\b"

BEFORE_ERA = r"(?:b\.? ?c\.?(?: ?e\.?)?|v\.? ?chr\.?|av\.? ?j\.?-?c\.?|a\. ?c\.?|π\.? ?χ\.?)"
COMMON_ERA = r"(?:a\.? ?d\.?|c\.?e\.?|n\.? ?chr\.?|ap\.? ?j\.?-?c\.?|d\. ?c\.?|μ\.? ?χ\.?)"
HIJRA = r"a\.?h\.?"

CIRCA = (
    r"(?:\b(?:circa|cca|ca|ci|c|about|abt|around|approx|approximately|probably|possibly|perhaps"
    r"|um|etwa|vers|environ|hacia|verso|omstreeks|περ|περιπου|ок|около)(?![^\W\d]))"
)
TO = r"(?:[-–/]+|\.\.+|to|until|till|through|thru|bis|a|au|al|tot)"
OR = r"(?:or|and|&|oder|und|ou|et|o|y|e)"
BEFORE = r"(?:before|pre|ante|prior to|until|up to|by|not after|not? later than|vor|bis|avant)"
AFTER = r"(?:after|post|since|from|not before|not? earlier than|nach|seit|ab|apres|depuis)"
TODAY = r"(?:today|(?:the )?present|now|date|ongoing|current|open|unknown|heute|9999|uuuu)"
