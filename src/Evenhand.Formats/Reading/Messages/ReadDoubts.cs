using Evenhand.Common;
using static Evenhand.Formats.Reading.Messages.MessageText;

namespace Evenhand.Formats.Reading.Messages;

/// <summary>The notes that a file may have been misread, each with the readings to try. A result repeats them.</summary>
internal static class ReadDoubts
{
    public static ReadMessage NumbersLikeRanks() =>
        Doubt($"The numbers look like ranks, but were read as points, where higher is better.").Offering(OrNot(ReadOption.Ranks));

    public static ReadMessage NumbersLikeChoices(int first, int last) =>
        Doubt($"The numbers were read as points, but no row repeats one, so they may be the items that each person chose.")
            .Offering(Remedy.Role(first, last, LineRole.Choice), Remedy.Role(first, last, LineRole.Value).Confirming());

    public static ReadMessage WordsLikeChoices(string example, int first, int last) => Doubt(
        $"Took words such as {example:q} for the items that each person chose, best first. If they are answers, give {ReadOption.Levels}.")
        .Offering(Remedy.Role(first, last, LineRole.Choice).Confirming());

    public static ReadMessage RowsLikePairs(int agents, int items, int values) =>
        Doubt($"Read each row as a person, but columns {agents + 1} and {items + 1} look like the numbers of a person and an item.")
            .Offering(Remedy.PairRows(agents, items, values));

    public static ReadMessage RowsLikeResult() => Doubt(
        $"This looks like a result, in which each person values only what they were given, so dividing it says nothing about fairness. "
        + $"Open the file of preferences that it was made from.").Offering(Remedy.Set(ReadOption.ValueColumn, "value").Confirming());

    public static ReadMessage ItemsNearlyAlike(List<(string One, string Other)> pairs) => Doubt(
        $"Read {English.List(pairs.Select(pair => $"{Phrase.Quote(pair.One)} apart from {Phrase.Quote(pair.Other)}"))}"
        + $"{pairs.SelectMany(pair => (string[])[pair.One, pair.Other]):unsaid}. "
        + $"If that is a slip, correct it in the file. If not, list the items in a side table.");

    public static ReadMessage AnsweredTwice(string who) =>
        Doubt($"{who} answered more than once; only the latest answer counts. If they are different people, rename one.");

    public static ReadMessage NameUsedTwice(List<string> renamed) =>
        Doubt($"Some people share a name, so the later ones are called {renamed:q}. If somebody answered twice, remove one answer.");

    public static ReadMessage ConflictsMissing(string system) => Doubt(
        $"{system} gives out conflicts apart from the bids, and none was read, so a reviewer may get a paper that she must not see. "
        + $"Add that download with {Remedy.Ask(ReadOption.SideTables, "FILE")}.");

    public static ReadMessage AttributeNamesItems(string heading) =>
        Doubt($"Kept {heading:q} as an attribute, with no say in the division, though it names items.").Offering(
            Remedy.Role(heading, LineRole.Conflicts),
            Remedy.Role(heading, LineRole.Pins),
            Remedy.Role(heading, LineRole.Attribute).Confirming());

    public static ReadMessage FiguresWithoutEffect(string heading, LineRole likely) =>
        Doubt($"Kept the figures under {heading:q} as an attribute, so their table has no say in the division.")
            .Offering(Remedy.Role(heading, likely), Remedy.Role(heading, LineRole.Attribute).Confirming());

    public static ReadMessage NamesLikeRemarks(List<string> names) =>
        Doubt($"Read {names:q} as people of their own. If they are remarks, or several people, correct those cells.");

    public static ReadMessage SameIdTwice(List<string> names) =>
        Doubt($"Read {names:q} twice, with one ID but two addresses. If that is one person, remove an answer.");

    public static ReadMessage RowLikeHeadings() =>
        Doubt($"The first row counts up from 1, and was read as values.").Offering(OrNot(ReadOption.Header));

    public static ReadMessage ColumnLikeNames() =>
        Doubt($"The first column counts up from 1, and was read as values.").Offering(OrNot(ReadOption.RowNames));

    public static ReadMessage LinesUnlikeTheRest(string noun, bool areAgents, List<string> names, string why, Remedy? constraint) =>
        Doubt($"Read the {noun}{Plural(names)} {names:q} as {Taken(areAgents, names)}, though {why}.")
            .Offering(Remedy.All(names.Select(Remedy.Ignore)), constraint, Remedy.All(names.Select(Remedy.Keep)).Confirming());

    public static ReadMessage LinesSetAside(string noun, bool areAgents, List<string> names, string why, Remedy? other) =>
        Doubt($"Did not read the {noun}{Plural(names)} {names:q} as {Taken(areAgents, names)}, since {why}.").Offering(
            other,
            Remedy.All(names.Select(Remedy.Keep)),
            Remedy.All(names.Select(name => Remedy.Role(name, LineRole.Attribute))).Confirming());

    public static ReadMessage UnusualMinus(string text, string value) =>
        Doubt($"Read {text:q} as {value}, as accountants write it. If that is meant, a minus sign in front leaves no doubt.");

    public static ReadMessage LeftOpenOnThePage(string doubt) => Doubt($"The web page asked about this, and had no answer: {doubt}");

    public static ReadMessage NegativeCosts() => Doubt(
        $"Some numbers were negative already, and {ReadOption.Chores} has made those items wanted. If they are burdens, leave it out.");

    private static Remedy[] OrNot(ReadOption option) => [Remedy.Set(option, true), Remedy.Set(option, false).Confirming()];

    private static string Plural(List<string> names) => names.Count == 1 ? "" : "s";

    private static string Taken(bool areAgents, List<string> names) =>
        names.Count == 1 ? (areAgents ? "a person" : "an item") : (areAgents ? "people" : "items");
}
