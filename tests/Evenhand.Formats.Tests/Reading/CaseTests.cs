using static Evenhand.Formats.Tests.Reading.Cases;

namespace Evenhand.Formats.Tests.Reading;

/// <summary>
/// Each file in Cases is shaped after a real export. The expected values are worked out from the file by the documented rules.
/// </summary>
public class CaseTests
{
    private const string Rooms = "Attic|Garden|Street; Ola: 3 2 1; Pim: 1 3 2; Rue: 2 1 3";
    private const string Workshops = "Pottery|Chess|Rowing|Baking; Ola: 3 2 1 0; Pim: 3 0 2 1; Rue: 1 3 0 2";
    private const string Numbered = "; Ola: 0 2 0 3 1; Pim: 3 0 1 2 0; Rue: 2 1 0 0 3";
    private const string Scores = "aB3x|kL7q|zZ1m; ~Ola_One1: 9/10 2/5 3/10; ~Pim_Two1: 1/5 4/5 1/2";
    private const string FreeTimes = "Monday 09:00:00 AM|Monday 09:15:00 AM|Tuesday 09:00:00 AM|Tuesday 09:15:00 AM; "
        + "Ola: 1 1 x x; Pim: x 1 1 x; Rue: x x 1 1";

    [Fact]
    public void AGridWhoseQuestionSaysOneIsBestHoldsRanks() => Assert.Equal(Rooms, Case("rank-grid.csv").Values());

    [Fact]
    public void TiedRanksAreWorthTheSame() => Assert.Contains("Pim: 1 3 1;", Case("rank-grid-with-a-tie.csv").Values());

    [Fact]
    public void FirstChoiceInWordsIsARank() => Assert.Equal(Rooms, Case("ordinal-grid.csv").Values());

    [Fact]
    public void ABareOrdinalIsARank() => Assert.Equal(Rooms, Case("ordinal-grid-short.csv").Values());

    [Fact]
    public void RanksMayHaveARowEach() => Assert.Equal(Workshops, Case("rank-rows.csv").Values());

    [Fact]
    public void NumbersAloneOnlyRaiseADoubtAboutRanks()
    {
        ReadResult asPoints = Case("bare-ranks.csv");
        ReadResult asRanks = Case("bare-ranks.csv", Assert.Single(asPoints.Facts.Doubts).Remedies[0].ApplyTo(new()));

        Assert.StartsWith("1|2|3|4; 1: 2 1 3 4; 2: 1 2 2 4", asPoints.Values());
        Assert.StartsWith("1|2|3|4; 1: 3 4 2 1; 2: 4 3 3 1", asRanks.Values());
        Assert.Empty(asRanks.Facts.Doubts);
    }

    [Fact]
    public void ColumnsOfChoicesNameTheItems() => Assert.Equal(Workshops, Case("choices.csv").Values());

    [Fact]
    public void ChoicesMayHaveShortHeadings() => Assert.Equal(Workshops, Case("choices-short-headings.csv").Values());

    [Fact]
    public void ChoicesMayBeNumbers() => Assert.Equal("1|2|3|4|5" + Numbered, Case("choices-numbered.csv").Values());

    [Fact]
    public void ChoicesMayBeHeadedInDutch() => Assert.Equal("1|2|3|4|5" + Numbered, Case("choices-dutch.csv").Values());

    [Fact]
    public void UnderRankOneStandsTheFirstChoice() =>
        Assert.Equal("101|102|103|104|105" + Numbered, Case("choices-rank-headings.csv").Values());

    [Fact]
    public void ARankingMayStandInOneCell() =>
        Assert.Equal("Pottery|Chess|Rowing; Ola: 3 2 1; Pim: 1 3 2; Rue: 3 1 2", Case("ranking-in-one-cell.csv").Values());

    [Fact]
    public void EachTickedBoxIsAYes() =>
        Assert.Equal("Pottery|Chess|Rowing; Ola: 2 2 0; Pim: 0 2 2; Rue: 2 0 2", Case("checkboxes.csv").Values());

    [Fact]
    public void ColumnsOfItemsPairUpWithColumnsOfScores() =>
        Assert.Equal("ab12f|cd34e|ef56a; 101: 9/2 2 0; 102: 0 5 13/4", Case("paired-columns.tsv").Values());

    [Fact]
    public void TheBookkeepingOfMicrosoftFormsIsNoItem()
    {
        ReadResult result = Case("microsoft-forms.csv");

        Assert.Equal("Mon early|Mon late|Tue early; Ola: 2 x 2; Pim: x 2 2; Rue: 2 2 x", result.Values());
        Assert.Equal(("pim@example.org", null), (result.Facts.EmailOf(1), result.Facts.IdOf(1)));
    }

    [Fact]
    public void TheBookkeepingOfQualtricsIsNoItem() =>
        Assert.Equal("Q7_1|Q7_2|Q7_3; R_aaa111: 7 2 1; R_bbb222: 1 6 3; R_ccc333: 2 2 8", Case("qualtrics.csv").Values());

    [Fact]
    public void SurveyMonkeyHasAQuestionOverItsOptions() => Assert.Equal(
        "101|102|103; ola@example.org: 3 2 1; pim@example.org: 1 3 2; rue@example.org: 2 1 3",
        Case("surveymonkey.csv").Values());

    [Fact]
    public void OfNumberedQuestionsOnlyTheGridIsRead() => Assert.Equal(
        "Toffee|Mint|Fudge; 9001: 2 1 0; 9002: 1 2 1; 9003: 0 0 0; 9004: 0 1 2",
        Case("numbered-questions.csv", new() { Levels = "JOY=2,MEH=1,DESPAIR=0" }).Values());

    [Fact]
    public void AColumnOfSlotsIsDoubtedAndCanBeMadeALoad()
    {
        ReadMessage doubt = Assert.Single(Case("load-column.csv").Facts.Doubts);
        Instance instance = Case("load-column.csv", doubt.Remedies[1].ApplyTo(new())).Instance;

        Assert.Equal(["slots"], doubt.Subjects);
        Assert.Equal("0..2*1 0..1*1 0..1*1; 1 1 1 1; AsManyAsPossible", Input.Constraints(instance));
    }

    [Fact]
    public void HoursAreDoubted() =>
        Assert.Equal(["Preferred Hours", "Employee Max Hours"], Assert.Single(Case("hours-columns.csv").Facts.Doubts).Subjects);

    [Fact]
    public void AnIdAndALoadAreKnownByTheirHeadings()
    {
        ReadResult result = Case("id-column.csv", new() { Levels = "P=2,W=1,U=conflict" });

        Assert.Equal("0|1|2; Ola: 2 1 x; Pim: x 2 1; Rue: 1 x 2", result.Values());
        Assert.Equal("Id Person MaxItems Value Value Value", result.Roles());
        Assert.Contains("if they are answers", Assert.Throws<InputException>(() => Case("id-column.csv")).Cause);
    }

    [Fact]
    public void AMarkThatStartsEveryRowIsNoHeading() => Assert.Equal(
        "1|2|3|4; Ola: 2 2 0 1; Pim: 0 2 2 0; Rue: 2 0 2 2",
        Case("headerless-answers.csv", new() { AgentColumn = "2" }).Values());

    [Fact]
    public void AColumnsNumberIsNeverMatchedAgainstACell() => Assert.Equal(
        "1|3|5; 2: 2 1 0; 4: 0 2 x; 1: 0 0 2",
        Case("numbered-rows.csv", new() { AgentColumn = "1", ItemColumn = "2", ValueColumn = "3" }).Values());

    [Fact]
    public void AFirstRowThatCountsUpIsDoubted() =>
        Assert.Equal("--header", Assert.Single(Case("numbered-header.csv").Facts.Doubts).Remedies[0].ToString());

    [Fact]
    public void RecordsWithoutHeadingsAreDoubtedWithTheirColumns()
    {
        Remedy remedy = Assert.Single(Case("headerless-records.tsv").Facts.Doubts).Remedies[0];

        Assert.Equal("52|53|54; 48: 500 300 200; 49: 100 600 300", Case("headerless-records.tsv", remedy.ApplyTo(new())).Values());
    }

    [Fact]
    public void AnyIdBesideAPersonAndAValueIsTheItem() =>
        Assert.Equal("North|South|East; P1: 64 8 0; P2: 32 0 16", Case("snake-case-rows.csv").Values());

    [Fact]
    public void ChoresAreItems() => Assert.Equal("Toilet|Dishes|Bins; Al: 5 1 1; Bo: 2 4 4", Case("chores-in-rows.csv").Values());

    [Fact]
    public void TimesDownTheSideAreTheItemsAndTalliesAreNobody() => Assert.EndsWith(
        "5/4/26 12:30 PM; Ola: 2 x 1 1; Pim: 1 2 x x; Rue: x 1 2 x",
        Case("times-in-rows.tsv", new() { Levels = "YES: PERFECT=2,YES=1" }).Values());

    [Fact]
    public void ARalllyExportIsAPoll() => Assert.EndsWith("10:00 AM; Ola: 2 x x; Pim: 1 2 x; Rue: x 2 x", Case("rallly.csv").Values());

    [Fact]
    public void InWhen2meetZeroIsUnavailable() => Assert.Equal(FreeTimes, Case("when2meet.csv").Values());

    [Fact]
    public void When2meetMayHaveDayAndTimeInOneColumn() => Assert.Equal(FreeTimes, Case("when2meet-one-column.csv").Values());

    [Fact]
    public void FramadateIsAPollWithoutDatesToo() =>
        Assert.Equal("Bar|Kitchen|Door; Ana: 2 x x; Ben: 2 2 x", Case("framadate-no-dates.csv").Values());

    [Fact]
    public void APollMayRepeatAName() =>
        Assert.EndsWith("pupil A: 2 x 2; 0: x 2 x; 0 (2): 2 2 x", Case("doodle-repeated-names.csv").Values());

    [Fact]
    public void FiguresAboveAPollsHeadingsAreSkipped() =>
        Assert.EndsWith("May 2026 Tue 5 13:00 – 21:00; Ola: 2 x 2; Pim: x 2 x; Rue: 2 2 x", Case("doodle-own-figures.csv").Values());

    [Fact]
    public void HotCrpMayAddExpertiseAndNoteConflicts() =>
        Assert.Equal("1|2; a@example.org: x 20; b@example.org: 1 5", Case("hotcrp-by-reviewer.csv").Values());

    [Fact]
    public void CmtHasFourWords()
    {
        ReadResult result = Case("cmt-words.tsv");

        Assert.Equal("1|2; Ola One: 3 1; Pim Two: 0 2", result.Values());
        Assert.Equal("ola@example.org", result.Facts.EmailOf(0));
    }

    [Fact]
    public void OpenReviewPutsThePaperFirst() => Assert.Equal(Scores, Case("openreview-scores.csv").Values());

    [Fact]
    public void OpenReviewsLoadsHaveNoHeadings() =>
        Assert.StartsWith("0..1*1 0..2*1;", Input.Constraints(Case("openreview-scores.csv", Beside("openreview-max-papers.csv")).Instance));

    [Fact]
    public void OpenReviewsOneIsAPinAndItsMinusOneAConflict()
    {
        ReadResult read = Case("openreview-scores.csv", Beside("openreview-constraints.csv"));

        Assert.Contains("~Ola_One1: x 2/5 3/10;", read.Values());
        Assert.Equal("~Ola_One1=kL7q", read.Pins());
    }

    [Fact]
    public void TheNumberOfPeopleForAnEventIsItsCopies() =>
        Assert.Contains("; 2 2 1 1;", Input.Constraints(Case("rank-rows.csv", Beside("sizes.csv")).Instance));

    [Fact]
    public void AMinimumSizeIsTheFewestPeopleForAnItem()
    {
        Constraints read = Case("rank-rows.csv", Beside("sizes-min-max.csv")).Instance.Constraints;

        Assert.Equal([(1, 2), (1, 2), (0, 1), (0, 1)], Enumerable.Range(0, 4).Select(item => (read.MinCopies(item), read.Copies(item))));
    }

    [Fact]
    public void PositiveNumbersUnderChoresGetANoteThatNamesTheFlag()
    {
        ReadMessage note = Assert.Single(Case("chores-in-rows.csv").Messages, message => message.Kind == "may-be-chores");

        Assert.Contains("--chores", note.Text);
        Assert.True(note.Remedies[0].ApplyTo(new()).Chores);
    }

    [Fact]
    public void ChoresAreReadAsCosts() =>
        Assert.Equal("Toilet|Dishes|Bins; Al: -5 -1 -1; Bo: -2 -4 -4", Case("chores-in-rows.csv", new() { Chores = true }).Values());

    [Fact]
    public void HotCrpsDislikesStayNegative() => Assert.Equal("1|2; Ann Lee: -99 0; Bo Li: 0 -99", Case("hotcrp-dislikes.csv").Values());

    [Fact]
    public void NegativeMarksAreValues() =>
        Assert.Equal("Mon9|Tue9|Wed9; Ola: 2 -5 1; Pim: -5 2 1; Rue: 1 1 2", Case("negative-marks.csv").Values());

    [Fact]
    public void ANegativeFloatIsRoundedLikeTheRest() =>
        Assert.EndsWith("2: 84731/200000 -1 437587/1000000", Case("floats-with-a-negative.txt", new() { Round = 6 }).Values());

    [Fact]
    public void ANumPyMatrixHasNumbersForNames() =>
        Assert.True(Case("matrix.npy") is { Facts: { AgentsAreNumbered: true, ItemsAreNumbered: true }, Instance.Items.Count: 3 });

    [Fact]
    public void AnOpenDocumentSheetIsAGrid() => Assert.Equal("Person Value Value", Case("grid.ods").Roles());

    [Fact]
    public void FullWidthDigitsAreNumbers() => Assert.Equal("Desk|Lamp; Ola: 300 20; Pim: 100 50", Case("full-width-digits.csv").Values());

    [Fact]
    public void ANullInJsonIsSaidToBeZero() => Case("null-value.json").AssertNote("Read 1 null");

    [Fact]
    public void AConflictByNumberIsSaidToCountFromOne() => Case("conflict-by-number.json").AssertNote("from 1");
}
