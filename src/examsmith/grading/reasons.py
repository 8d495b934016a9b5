"""The reasons for marks, as a student reads them."""

from examsmith.language import format_number
from examsmith.solver.units import parse_unit, with_unit
from examsmith.translation import Phrase, chosen_language

CORRECT = Phrase("Correct.")
BLANK = Phrase("No answer was given.")
ABSENT = Phrase("Nothing was handed in.")
MANUAL = Phrase("The instructor has yet to mark this answer.")

FOLLOWS = Phrase("Correctly worked from your own answer to {sources}, which leads to {value}.")
FOLLOWS_ROUNDED = Phrase("Correctly worked from your rounded answer to {sources}, which leads to {value}.")
FOLLOWS_IN_SYMBOLS = Phrase("Correctly worked from your own answer to {sources}.")
FOLLOWS_BY_QUANTITY = Phrase(
    "Correctly worked from your own answer to {sources}, which corresponds to {quantity} and leads to {value}."
)
EITHER = Phrase(" or ")
NOTHING_TO_BUILD_ON = Phrase(
    "This rests on your answer to {sources}, which is too far from a right solution to earn points for later steps."
)
ON_OWN_ANSWER = Phrase("This was judged from your own answer to {sources}.")
CLOSE = Phrase("Outside the tolerance, but within {band}.")
SHARE = Phrase("It earns {share} of the points.")
NO_FOLLOW_THROUGH = Phrase("This exam gives no points for a result that rests on a wrong answer.")
MISSING_UNIT = Phrase("The unit is missing, which costs {share}.")
UNIT_WAS_ASKED = Phrase("The unit was asked for, but is missing.")

WRONG_SIGN = Phrase("The sign is wrong.")
POWER_OF_TEN = Phrase("The digits are right, but the power of ten is not; check the units.")
KGF_FOR_N = Phrase("The value is off by a factor of 9.81: kgf and N were mixed up.")
KELVINS_FOR_DEGREES = Phrase("The temperature is on another scale than that of the answer box; check the units.")
DEGREES_FOR_RADIANS = Phrase("Degrees and radians were mixed up.")

OUTSIDE = Phrase("Not within the tolerance ({tolerance}) of the right value.")
NOT_THE_VALUE = Phrase("This is not the right value.")
NOT_WHOLE = Phrase("A whole number is asked for.")
WRONG_VERDICT = Phrase("The opposite is true.")
WRONG_OPTION = Phrase("This is not the right option.")
NOT_EQUIVALENT = Phrase("The expression is not equivalent to the right one.")
ONLY_FOR_THESE_NUMBERS = Phrase("The expression has the right value for this paper's numbers, but not in general.")
NOT_SMALLEST = Phrase("{name} would hold, but is not the smallest that does.")
NOT_ADMITTED = Phrase("{name} would hold, but is not among the sizes that the question admits.")
DOES_NOT_HOLD = Phrase("{name} does not meet the requirement.")
UNLISTED_SIZE = Phrase("{name} is not one of the listed sizes.")

OTHER_QUARTILE_RULE = Phrase("It would be right by another of the usual rules for quartiles and percentiles.")

DATE_CELL = Phrase("The spreadsheet turned this answer into a date or a time ({text}).")
CONTRADICTION = Phrase("“{text}” contradicts itself.")
HEADER_UNIT = Phrase("The file gives the unit {header}, but the number was read in the unit of the answer box ({box}).")
RIGHT_IN_OTHER_CASE = Phrase("With the unit in another letter case (such as M for m), it would be right.")
RIGHT_AS_READ_OTHERWISE = Phrase("With its point or comma read the other way, as {other}, it would be right.")

REVIEW_BARE_NUMBER = Phrase("It would earn points in {unit}. Check that the student really wrote no unit.")
REVIEW_OWN_UNIT = Phrase("It is the key, rounded in the unit that the student chose.")
REVIEW_FAR_OFF = Phrase(
    "It follows from {sources}, which is over ten times off or rests on a doubtful answer, and is no recognised slip."
)
REVIEW_TRIVIAL = Phrase("It follows from {sources}, which is no recognised slip and makes this step trivial.")
REVIEW_FILLER = Phrase("It follows from {sources}, but both answers only repeat a number or copy a given.")
REVIEW_ROUGHLY = Phrase("It is near what follows from {sources} by another route ({value}), perhaps by chance.")
REVIEW_STRAY_UNIT = Phrase("The box has no unit. Without “{unit}”, the answer would earn points.")
REVIEW_WOULD_EARN = Phrase("With follow-through it would earn {points} of {out_of} points.")

OVERRIDDEN = Phrase("Marked by the instructor.")
DROPPED = Phrase("Dropped from the exam.")


def review_language(exam_language: str) -> str:
    """Return the language of a note that only the instructor reads."""
    return chosen_language() or exam_language


def percent(share: float, language: str) -> str:
    return with_unit(format_number(share * 100, language), parse_unit("%"), language)
