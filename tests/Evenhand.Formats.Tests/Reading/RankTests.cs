using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

public class RankTests
{
    private const string Three = "a|b|c; Ann: 2 1 0; Raj: 0 2 1; Mei: 1 0 2";
    private const string When = "1/2/2026 9:00:00";

    [Theory]
    [InlineData("Name,First choice,2nd Choice (optional)\nAnn,a,b\nRaj,b,c\nMei,c,a")]
    [InlineData("Name,Second choice,First choice\nAnn,b,a\nRaj,c,b\nMei,a,c")]
    [InlineData("Name;Erstwunsch;Zweitwunsch\nAnn;a;b\nRaj;b;c\nMei;c;a")]
    [InlineData("Nom;Vœu 1;Vœu 2\nAnn;a;b\nRaj;b;c\nMei;c;a")]
    [InlineData("CamperID,pref0,pref1\nAnn,a,b\nRaj,B,c\nMei,c,a")]
    [InlineData("Name,1st,2nd\nAnn,a,b\nRaj,b,c\nMei,c,a")]
    [InlineData("Name,Project 1,Project 2\nAnn,a,b\nRaj,b,c\nMei,c,a")]
    [InlineData("Ann,a,b\nRaj,b,c\nMei,c,a")]
    [InlineData("Ann,4,a,b\nRaj,6,b,c\nMei,3,c,a")]
    [InlineData("Name,mark,preferences\nAnn,8.5,\"a, b\"\nRaj,9.2,\"b, c\"\nMei,7.7,\"c, a\"")]
    [InlineData("Name,Choice 1,Choice 2,Choice 3\nAnn,a,b\nRaj,b,c,n/a\nMei,c,a,c")]
    [InlineData("Name,Your first choice,Why is it your first choice?,Your second choice\nAnn,a,Fun,b\nRaj,b,Near,c\nMei,c,,a")]
    [InlineData($"Timestamp,Name,Pick [1st choice],Pick [2nd choice]\n{When},Ann,c,a\n{When},Ann,a,b\n{When},Raj,b,c\n{When},Mei,c,a")]
    [InlineData("Name,Preferences\nAnn,a > b\nRaj,b > c\nMei,c > a")]
    [InlineData("Name,Rank the projects\nAnn,\"['a', 'b']\"\nRaj,\"['b', 'c']\"\nMei,\"['c', 'a']\"")]
    [InlineData("Name,a,b,c\nAnn,First,second choice,\nRaj,,1. Wahl,Choice 2\nMei,2nd,-,1st")]
    [InlineData("Rank them (1 is your favourite),,,\nName,a,b,c\nAnn,1,2,0\nRaj,,1,2\nMei,2.0,,1")]
    [InlineData("Name (1 = best),a,b,c\nAnn,1E+00,2,\nRaj,,1,2\nMei,2,,1")]
    [InlineData("Rank them,Name\na;b,Ann\nb;c,Raj\nc;a,Mei")]
    [InlineData("Student,Choice,Rank\nAnn,a,1\nAnn,b,2\nRaj,b,1\nRaj,c,2\nMei,c,1\nMei,a,2")]
    [InlineData("faculty_id,course_id,preference_rank\nAnn,a,1\nAnn,b,2\nRaj,b,1\nRaj,c,2\nMei,c,1\nMei,a,2")]
    [InlineData("Name,Item,Rank,Item,Rank\nAnn,a,1,b,2\nRaj,c,2,b,1\nMei,c,1,a,2")]
    public void TheSameRanksReadAlikeInEveryForm(string text)
    {
        ReadResult result = Read(text);
        Instance instance = result.Instance;
        int[] items = [.. "a b c".Split(' ').Select(instance.IndexOfItem)];
        IEnumerable<string> rows =
            instance.Agents.Select((name, agent) => $"{name}: {string.Join(' ', items.Select(item => instance.Value(agent, item)))}");

        Assert.Equal(Three, $"{string.Join('|', instance.Items.Order())}; {string.Join("; ", rows)}");
        Assert.Equal([1, 2, null], items.Select(item => result.Facts.RankOf(0, item)));
    }

    [Theory]
    [InlineData("Rank from 1 to 3 (3 = best)", "1 2 3", false)]
    [InlineData("Rate them, 1 = least", "1 2 3", false)]
    [InlineData("From 1 (most wanted) to 3", "3 2 1", false)]
    [InlineData("Rank them", "3 2 1", false)]
    [InlineData("Your view", "1 2 3", true)]
    public void TheQuestionSaysWhichWayTheNumbersRun(string question, string values, bool doubted)
    {
        ReadResult result = Read($"Timestamp;Name;{question} [a];{question} [b];{question} [c]\n{When};Ann;1;2;3\n{When};Raj;2;3;1");

        Assert.Contains($"Ann: {values};", result.Values());
        Assert.Equal(doubted, result.Facts.Doubts.Count > 0);
    }

    [Fact]
    public void RatingsUnderTheWordRankAreKeptAndDoubted()
    {
        ReadResult result = Read($"Timestamp,Name,Rank [a],Rank [b],Rank [c]\n{When},Ann,5,5,3\n{When},Raj,4,2,4");

        Assert.Equal("a|b|c; Ann: 5 5 3; Raj: 4 2 4", result.Values());
        Assert.Equal("numbers-like-ranks", Assert.Single(result.Facts.Doubts).Kind);
    }

    [Fact]
    public void AGapKeepsItsPlace() => Assert.Equal("a|b|c; Ann: 5 3 1", Read("Name,a,b,c\nAnn,1,3,5", new() { Ranks = true }).Values());

    [Fact]
    public void LevelsOverrideTheScaleAndTheRanksAreStillKnown()
    {
        const string Choices = "Name,Choice 1,Choice 2\nAnn,a,b\nRaj,b,c";
        ReadResult result = Read(Choices, new() { Levels = "1=10,2=6,unranked=conflict" });

        Assert.Equal(("a|b|c; Ann: 10 6 x; Raj: x 10 6", 2), (result.Values(), result.Facts.RankOf(1, 2)));
        Assert.Contains("--levels 1=10,2=N", Fault(Choices, new() { Levels = "1=10" }).Cause);
    }

    [Fact]
    public void NoRanksReadsTheNumbersAsTheyStand() =>
        Assert.Equal("a|b; Ann: 1 2", Read("Person,Item,Rank\nAnn,a,1\nAnn,b,2", new() { Ranks = false }).Values());

    [Theory]
    [InlineData("0.5")]
    [InlineData("-1")]
    [InlineData("$3")]
    public void WhatIsNoRankIsRefused(string cell) =>
        Assert.Equal("not-a-rank", Fault($"Name,a,b\nAnn,1,{cell}", new() { Ranks = true }).Fault.Kind);

    [Theory]
    [InlineData("group,mark,preferences\n1,8.5,\"2, 1, 3\"\n2,9.2,\"3, 2, 1\"", "1|2|3; 1: 2 3 1; 2: 1 2 3")]
    [InlineData("Name,Rank them,Which did you do last year?\nAnn,a;b,b\nRaj,b;a,a", "a|b; Ann: 2 1; Raj: 1 2")]
    public void AnotherColumnWithTheSameNamesIsNoPartOfARanking(string text, string expected) =>
        Assert.Equal(expected, Read(text).Values());

    [Fact]
    public void ACommaInsideADateSplitsNothing() => Assert.Equal(
        "Monday, June 1|Tue, June 2, 2026; Ann: 2 2; Raj: x 2; Mei: 2 x",
        Read("Name\tWhen?\nAnn\tMonday, June 1, Tue, June 2, 2026\nRaj\tTue, June 2, 2026\nMei\tMonday, June 1").Values());

    [Fact]
    public void TwoDoubtsLeadFromBareNumbersToChoices()
    {
        const string Bare = "1,3,2,5\n2,1,3,4\n3,5,1,2\n4,2,5,1\n5,3,4,1\n6,1,2,3";
        ReadOptions options = Assert.Single(Read(Bare).Facts.Doubts).Remedies[0].ApplyTo(new());
        options = Assert.Single(Read(Bare, options).Facts.Doubts).Remedies[0].ApplyTo(options);

        Assert.StartsWith("1|2|3|4|5; 1: 0 2 3 0 1; 2: 3 0 2 1 0", Read(Bare, options).Values());
    }

    [Fact]
    public void BoxesTickedUnderEachDayAreThatDaysItems() => Assert.Equal(
        "Mon am|Mon pm|Tue pm|Tue am; Ann: 2 2 2 x; Raj: x 2 x 2",
        Read($"Timestamp,Name,Free [Mon],Free [Tue]\n{When},Ann,\"am, pm\",pm\n{When},Raj,pm,am").Values());

    [Theory]
    [InlineData("Name,desk,lamp\nAnn,\"Yes, please\",\"No, thanks\"\nRaj,\"No, thanks\",\"Yes, please\"")]
    [InlineData("Name,Paper 1,Paper 2\nAnn,High,Low\nRaj,Low,High\nMei,High,Low")]
    public void AnswersAreNotTakenForChoices(string text) => Assert.Equal(2, Fault(text).UnknownWords.Count);

    [Theory]
    [InlineData("Kin,First,Second\nAnn,7,2\nRaj,3,1", "First|Second")]
    [InlineData("Name,Room 1,Room 2,Desk 1,Desk 2\nAnn,7,2,1,1\nRaj,3,1,4,4", "Room 1|Room 2|Desk 1|Desk 2")]
    [InlineData("Name,Preference for project 1,Preference for project 2\nAnn,7,2", "Preference for project 1|Preference for project 2")]
    public void NumberedItemsAreStillItems(string text, string items) => Assert.StartsWith($"{items}; Ann: 7 2", Read(text).Values());

    [Theory]
    [InlineData(3)]
    [InlineData(12)]
    public void RandomRankingsReadAlikeAsAGridAsRowsAndAsChoices(int count)
    {
        var random = new Random(count);
        string[] items = [.. Enumerable.Range(101, count).Select(number => $"{number}")];
        string[][] orders = [.. Enumerable.Range(0, 20).Select(_ => items.OrderBy(_ => random.Next()).ToArray())];
        string Table(string header, Func<string[], int, string> row) => $"{header}\n{string.Join('\n', orders.Select(row))}";
        string Row(int person, IEnumerable<object> cells) => $"P{person},{string.Join(',', cells)}";
        string expected = string.Join("; ", [
            string.Join('|', items),
            .. orders.Select((order, person) => $"P{person}: {string.Join(' ', items.Select(item => count - Array.IndexOf(order, item)))}"),
        ]);

        string grid = Table(
            $"Name,{string.Join(',', items)}",
            (order, person) => Row(person, items.Select(item => $"{Array.IndexOf(order, item) + 1}")));
        string rows =
            Table("Person,Item,Rank", (order, person) => string.Join('\n', order.Select((item, place) => Row(person, [item, place + 1]))));
        string choices =
            Table($"Name,{string.Join(',', items.Select((_, place) => $"pref{place + 1}"))}", (order, person) => Row(person, order));

        Assert.Equal(expected, Follow(grid, Assert.Single(Read(grid).Facts.Doubts)).Values());
        Assert.Equal(expected, Read(rows).Values());
        Assert.Equal(expected, Read(choices).Values());
    }
}
