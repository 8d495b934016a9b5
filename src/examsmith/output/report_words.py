"""The wording of report.html."""

from examsmith.analysis.key_doubts import Agreement
from examsmith.translation import Phrase

WORDS = {
    "report": Phrase("Exam report"),
    "private": Phrase("For the instructor only"),
    "nobody": Phrase("Nobody has handed in answers yet."),
    "students": Phrase("Sat the exam"),
    "absent": Phrase("Absent", context="count"),
    "mean": Phrase("Mean"),
    "median": Phrase("Median"),
    "deviation": Phrase("Standard deviation"),
    "range": Phrase("Lowest to highest"),
    "incomplete": Phrase(
        "Papers with a step still to be marked by hand: {count}. Their totals are provisional. Such a step is left "
        "out of reliability, and of the other answers’ discrimination, until it is marked for everybody. "
        "See review.csv."
    ),
    "check_key": Phrase("Check the key before you publish the marks"),
    "check_key_mend": Phrase(
        "The key or the statement may be at fault, or the class may share a misunderstanding. Work one paper by hand. "
        "To correct a key, mend the problem file and run examsmith rekey."
    ),
    "scores": Phrase("Scores"),
    "score_axis": Phrase("Total, out of {most}"),
    "bar": Phrase("{low} to {high} points: {count}"),
    "reliability": Phrase("Reliability"),
    "alpha": Phrase("Cronbach’s α is {alpha}."),
    "alpha_high": Phrase("The questions rank the students consistently."),
    "alpha_fair": Phrase("The questions agree moderately, as is usual with a few long ones."),
    "alpha_low": Phrase(
        "The questions rank the students quite differently, so small differences in totals mean little."
    ),
    "error": Phrase("The standard error of one student’s total is {error} points."),
    "no_alpha": Phrase(
        "It cannot be estimated: that takes at least five students, two marked parts, and totals that differ."
    ),
    "small_class": Phrase("With so few students, reliability and discrimination are rough estimates."),
    "answers": Phrase("Answer by answer"),
    "answers_note": Phrase(
        "Difficulty is the share of the points that the class earned, so a high figure is an easy answer. "
        "Discrimination is the correlation with the rest of the exam: above 0.3 is good, and near zero the answer "
        "does not tell strong students from weak ones."
    ),
    "shuffled": Phrase("Questions are numbered as in the exam file; the papers had them in other orders."),
    "answer": Phrase("Answer"),
    "outcomes": Phrase("Outcomes"),
    "difficulty": Phrase("Difficulty"),
    "discrimination": Phrase("Discrimination"),
    "papers": Phrase("papers: {count}"),
    "dropped": Phrase("dropped"),
    "unmarked": Phrase("{count} unmarked"),
    "doubted": Phrase("check the key"),
    "reversed": Phrase("weaker students did better"),
    "mistakes": Phrase("Commonest mistakes"),
    "mistake": Phrase("Mistake"),
    "count": Phrase("Students", context="count"),
    "no_mistakes": Phrase("No known mistake was recognised."),
    "picks": Phrase("Were the alternatives equally hard?"),
    "problem": Phrase("Problem"),
    "earned": Phrase("Points earned"),
    "adjusted": Phrase("Allowing for other marks"),
    "unequal": Phrase(
        "Not equally hard: students of the same standing earned {gap} ± {margin} points more on the easiest than on "
        "the hardest. Consider making up the difference."
    ),
    "equal": Phrase("No difference is shown: the gap of {gap} ± {margin} points is within what chance gives."),
    "too_few": Phrase("Too few students to tell."),
    "similar": Phrase("Similar answers to look into"),
    "similar_note": Phrase(
        "These answers are wrong for the student’s own paper, and match another student’s key or answers to the digits "
        "typed. That is a reason to look, not proof: papers can be handed to the wrong person, and a row can be "
        "entered under the wrong number. The other student may know nothing of it. No mark has been changed. "
        "“Chance” estimates how often a class of this size working alone would show so strong a match."
    ),
    "no_similar": Phrase("No student’s answers match another’s beyond what chance explains."),
    "matches": Phrase("matches the paper of"),
    "chance": Phrase("chance {chance}"),
    "one_in": Phrase("1 in {count}"),
    "tiny": Phrase("under 1 in a million"),
    "typed": Phrase("Typed"),
    "own_key": Phrase("Own key"),
    "other_key": Phrase("The other’s key"),
    "other_typed": Phrase("The other typed"),
    "more_similar": Phrase("{count} more are in similar.csv."),
}

DOUBTS = {
    Agreement.MISTAKE: Phrase("{students} of the {answered} who answered made the same mistake:"),
    Agreement.RATIO: Phrase("{students} of the {answered} who answered got {detail} times their own key."),
    Agreement.SHIFT: Phrase(
        "{students} of the {answered} who answered differ from their own key by the same amount, {detail}."
    ),
    Agreement.ROWS: Phrase(
        "{students} of the {answered} who answered chose a size the same number of rows from their own key: {detail}."
    ),
    Agreement.OPPOSITE: Phrase("{students} of the {answered} who answered gave the opposite verdict."),
    Agreement.ANSWER: Phrase("{students} of the {answered} who answered gave the same other answer:"),
    Agreement.SCATTER: Phrase("{students} of the {answered} who answered miss the key, in no common pattern."),
}
