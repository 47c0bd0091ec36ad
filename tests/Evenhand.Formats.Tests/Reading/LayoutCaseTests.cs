using static Evenhand.Formats.Tests.Reading.Cases;
using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

/// <summary>Timetables, lists, periods and polls. The expected values are worked out from each file by the documented rules.</summary>
public class LayoutCaseTests
{
    [Theory]
    [InlineData("appraised.csv", "House|Car|Piano; Margaret: 420000 15000 6000; Tom: 380000")]
    [InlineData("choices-named-x-y-z.csv", "X|Y|Z; Ilka: 2 1 0; Osric: 0 2 1; Pell: 1 0 2")]
    [InlineData("choices-for-each-period.csv", "Dawn Canoe|Dusk Clay|Dawn Clay|Dusk Choir|Dawn Archery|Dusk Kites; Ilka Varn: 3 3 2 2 1 1")]
    [InlineData("lists-by-liking.csv", "Ember|Tide|Lantern|Orchard|Frost|Kite; 1: 2 2 2 1 x x; 2: 2 1 2 0 1 x;")]
    [InlineData("names-in-timetable.csv", "Fri 1:00 PM; Ilka: 2 2 x 2 x x x 2 2 x x x; Pell: 2 x x 2 x x x 2 2 x x x;")]
    [InlineData("names-stacked-in-timetable.csv", "Wed 11-12pm; Ilka Varn: 2 x 2 x x 2; Osric Thale: x 2 2 x x 2; Runa Esk: x 2 x 2 2 x;")]
    [InlineData("rows-of-picks-with-traits.csv", "G_02|G_04|G_05|G_01|G_03; K_01: 2 2 2 0 0; K_02: 2 0 0 2 2;")]
    [InlineData("ticked-times-under-weekdays.csv", "Ilka: 2 2 2 2 x x x x x; Osric: 2 x x 2 2 2 2 2 x;")]
    [InlineData("zero-one-weekdays.csv", "Sun; Ilka Varn: x 1 1 1 1 1 x;")]
    [InlineData("days-and-skills-in-one-grid.csv", "Saturday; Ilka: 1 1 1 1 1 1 1; Osric: 1 1 x 1 1 1 1;")]
    [InlineData("ms-forms-yes-no.csv", "Mon early|Mon late|Tue early; Ola: 2 x x; Pim: x 2 x")]
    [InlineData("ms-forms-name1.csv", "Mon early|Mon late; Ola: 2 x; Pim: x 2")]
    [InlineData("rallly-de.csv", "; Ola: 2 x x; Pim: 1 2 x; Rue: x 2 2")]
    [InlineData("rallly-es-tuesdays.csv", "; Ola: 2 x x; Pim: 1 2 x; Rue: x 2 2")]
    [InlineData("framadate-es.csv", "; Ola: 2 x x; Pim: x 2 2")]
    [InlineData("framadate-8h.csv", "2026-06-01 8h|2026-06-01 14h; Ola: 2 x;")]
    [InlineData("iso-zones.csv", "-05:00; Ana: 2 2")]
    [InlineData("doodle-figure-beside-link.csv", "21:00; Ola: 2 x x; Pim: x 2 2; Rue: x x x")]
    [InlineData("one-did-not-answer.csv", "; Runa: 0 0 0")]
    public void AFileIsReadAsItsAuthorMeantIt(string file, string expected) => Assert.Contains(expected, Case(file).Values());

    [Theory]
    [InlineData("choices-under-numbered-headings.csv", "--role 2-5=choice", "7100412: 0 2 0 4 0 0 0 0 3 0 1 0;")]
    [InlineData("ratings-one-is-best.csv", "--ranks", "Ilka: 2 1 1 3 1 1 2 1;")]
    [InlineData("ranks-beside-a-small-id.csv", "--ranks", "Fossils; Pupil Aa: 1 6 3 5 8 10 9 7 2 4;")]
    [InlineData("ranks-beside-skills-and-partners.csv", "--ranks", "Glider|Rover; Ilka: 2 1; Osric: 2 1; Pell: 1 2; Runa: 0 2")]
    [InlineData("surveymonkey-ranks-and-a-yes-no.xlsx", "--ranks", "Route Map; Ilka Varn: 1 4 3 2;")]
    [InlineData("needs-row-is-a-person.csv", "--ranks", "; wren: 1 4 3 2")]
    [InlineData("ticks-mean-busy.csv", "--ticks busy", "Ilka Varn: x x x x x x 2 2 2;")]
    [InlineData("listed-dates-mean-busy.xlsx", "--ticks busy", "Ilka: 2 2 2 2; Osric: x 2 2 2;")]
    [InlineData("zero-one-weekdays.csv", "--ticks busy", "Ilka Varn: 1 x x x x x 1;")]
    [InlineData("zero-one-two-dates-and-tally.csv", "--levels 0=conflict", "Thu; ILKA VARN: 1 1 1 1 1 1 1; OSRIC THALE: x x 2 2 1 1 1;")]
    public void WhereAFileGivesNoClueTheOtherMeaningIsOffered(string file, string flags, string expected)
    {
        ReadResult read = Case(file);
        Remedy offer = Assert.Single(read.Facts.Doubts.Append(read.ReadBack).SelectMany(note => note.Remedies), it => $"{it}" == flags);

        Assert.NotNull(offer.Outcome);
        Assert.Contains(expected, Case(file, offer.ApplyTo(new())).Values());
    }

    [Fact]
    public void ARowOfNeedsIsEachItemsCopies() =>
        Assert.EndsWith("; 2 2 1 1; AsManyAsPossible", Input.Constraints(Case("needs-row-is-a-person.csv").Instance));

    [Fact]
    public void SkillsBesideWeekdaysAreDoubted() =>
        Assert.Contains("Till 1", Assert.Single(Case("days-and-skills-in-one-grid.csv").Facts.Doubts).Subjects);

    [Fact]
    public void NobodyIsInTwoPlacesInOnePeriod() => Assert.Contains(
        "1[Dawn<=1] 1[Dusk<=1] 1[Dawn<=1]", Input.Constraints(Case("choices-for-each-period.csv").Instance));

    [Theory]
    [InlineData("Period 1 choice 1,Period 1 choice 2,Period 2 choice 1,Period 2 choice 2", "Period 1 a|Period 2 a")]
    [InlineData("Choice 1 (day 1),Choice 2 (day 1),Choice 1 (day 2),Choice 2 (day 2)", "day 1 a|day 2 a")]
    [InlineData("Morning [1st choice],Morning [2nd choice],Evening [1st choice],Evening [2nd choice]", "Morning a|Evening a")]
    [InlineData("Your first choice on Monday,Your second choice on Monday,Your first choice on Friday,Your second choice on Friday",
        "Monday a|Friday a")]
    public void APeriodIsNamedByItsHeadings(string headings, string items) =>
        Assert.StartsWith(items, Read($"Name,{headings}\nAnn,a,b,a,c\nRaj,b,a,c,a").Values());

    [Theory]
    [InlineData("Name,First choice,Second choice,Cannot do\nAnn,a,b,c\nRaj,c,a,", "a|b|c; Ann: 2 1 x; Raj: 1 0 2")]
    [InlineData("Name,Days I cannot work\nAnn,Mon;Tue;\nRaj,Wed;", "Mon|Tue|Wed; Ann: x x 2; Raj: 2 2 x")]
    [InlineData("Name,Preferred days,Unavailable\nAnn,Mon;Tue;,Wed;\nRaj,Wed;,Mon;", "Mon|Tue|Wed; Ann: 2 2 x; Raj: x 0 2")]
    [InlineData("When are you busy?,Mon,Tue\nAnn,x,\nRaj,,x", "Mon|Tue; Ann: x 2; Raj: 2 x")]
    [InlineData("Tick when you are free (not if you cannot),Mon,Tue\nAnn,x,\nRaj,,x", "Mon|Tue; Ann: 2 x; Raj: x 2")]
    [InlineData("Name,Mo,Di,Mi\nAnn,1,,0", "Mo|Di|Mi; Ann: 1 x x")]
    [InlineData("Name,Mon,Tue,Wed\nAnn,2,1,0", "Mon|Tue|Wed; Ann: 2 1 0")]
    [InlineData("Name,Sun lamp,desk\nAnn,1,0", "Sun lamp|desk; Ann: 1 0")]
    [InlineData("Person,Day\nAnn,Monday\nRaj,Friday", "Monday|Friday; Ann: 2 x; Raj: x 2")]
    [InlineData("nurse_id,day,available\n1,sunday,no\n2,sunday,yes\n1,monday,yes", "sunday|monday; 1: x 2; 2: 2 0")]
    [InlineData("Mon,Tue\nAnn,Raj\nMei,Ann", "Mon|Tue; Ann: 2 2; Mei: 2 x; Raj: x 2")]
    [InlineData("Naam,Mail,Op (Europe/Oslo),ma 1 jun 2026,di 2 jun 2026\nA,,2026-01-20 10:00,Ja,Nee\nB,,2026-01-20 10:00,Desnoods,Ja",
        "B: 1 2")]
    public void WhatSomeoneCannotDoIsAConflict(string text, string expected) => Assert.EndsWith(expected, Read(text).Values());

    [Theory]
    [InlineData("No,Most,Name\nc;,a;b;,Ann\na;,b;c;,Raj", "Ann: x 2 2; Raj: 2 x 2")]
    [InlineData("Score,First choice,Second choice,Kid\n12,a,b,Ann\n15,b,a,Raj", "Ann: 2 1; Raj: 1 2")]
    [InlineData("Name,First choice,Second choice\n-,,\nAnn,a,b\nRaj,b,a", "a|b; Ann: 2 1; Raj: 1 2")]
    [InlineData("Mon,Tue,Hour\nAnn,Raj,9:00\n,Ann,10:00", "Mon 9:00|Mon 10:00|Tue 9:00|Tue 10:00; Ann: 2 x x 2; Raj: x x 2 x")]
    [InlineData("Hour,Mon,Tue\n9:00,Ann,Raj\nLunch,Raj,\n14:00,,Ann", "Ann: 2 x x x x 2; Raj: x 2 x 2 x x")]
    public void AnOddOrderOfColumnsOrAStrayRowChangesNoMeaning(string text, string expected) =>
        Assert.EndsWith(expected, Read(text).Values());

    [Fact]
    public void TicksCanBeGivenEitherMeaningForAnyItems()
    {
        const string Grid = "Name,desk,lamp\nAnn,x,\nRaj,,x";

        Assert.Equal("desk|lamp; Ann: 2 x; Raj: x 2", Read(Grid, new() { Ticks = TickMeaning.Free }).Values());
        Assert.Equal("desk|lamp; Ann: x 2; Raj: 2 x", Read(Grid, new() { Ticks = TickMeaning.Busy }).Values());
        Assert.Equal("does-not-apply", Fault("Name,desk\nAnn,7", new() { Ticks = TickMeaning.Busy }).Fault.Kind);
    }

    [Theory]
    [InlineData(null, "E L N")]
    [InlineData("E=2,L=1", "N")]
    public void AShiftCodeIsNotTakenForNo(string? levels, string unknown) => Assert.Equal(
        unknown.Split(' '),
        Assert.Throws<InputException>(() => Case("codes.csv", new() { Levels = levels })).UnknownWords.Select(word => word.Key).Order());

    [Fact]
    public void ASlipInAChoiceIsDoubtedUntilASideTableVouchesForIt()
    {
        ReadOptions listed = new() { SideTables = [Side("Item\nRobots\nRobot\nBridge\nBrigde")] };

        Assert.Equal(["Robot", "Robots", "Brigde", "Bridge"], Assert.Single(Case("choices-misspelt.csv").Facts.Doubts).Subjects);
        Assert.Empty(Case("choices-misspelt.csv", listed).Facts.Doubts);
        Assert.Empty(Read("Name,First choice,Second choice\nAnn,Room A,Room B\nRaj,Paper 12,Paper 13").Facts.Doubts);
    }

    [Theory]
    [InlineData("Timestamp,Name,Q [a]\n1/2/2026 9:00:00,Ann,3\n1/2/2026 9:10:00,Ann,1", "answered-twice")]
    [InlineData("Name,Mon,Tue\nAnn,yes,no\nAnn,no,yes", "name-used-twice")]
    public void TwoAnswersUnderOneNameAreADoubt(string text, string kind) =>
        Assert.Equal(kind, Assert.Single(Read(text).Facts.Doubts).Kind);
}
