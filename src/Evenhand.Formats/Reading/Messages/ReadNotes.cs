using Evenhand.Common;
using static Evenhand.Formats.Reading.Messages.MessageText;

namespace Evenhand.Formats.Reading.Messages;

/// <summary>The notes on what was skipped or assumed.</summary>
internal static class ReadNotes
{
    private const int SkipsListed = 12;

    public static ReadMessage ReadBack(string sentences, IEnumerable<Remedy> otherMeanings) => Say($"{sentences}").Offering(otherMeanings);

    public static ReadMessage SkippedLines(string noun, List<string> names, List<string> labels, bool inGrid) =>
        Say($"Skipped the {noun}{(labels.Count == 1 ? "" : "s")} {English.List(labels, SkipsListed)}{names:unsaid}{OrKeep(inGrid)}.");

    public static ReadMessage AttributesKept(string noun, List<string> names, List<string> labels, bool inGrid) => Say(
        $"Kept the {noun}{(labels.Count == 1 ? "" : "s")} {English.List(labels, SkipsListed)}{names:unsaid} as "
        + $"{(labels.Count == 1 ? "an attribute" : "attributes")}, with no say in the division{OrKeep(inGrid)}.");

    public static ReadMessage NoHeader(string numbered) =>
        Say(
            $"Found no header, so the {numbered} are numbered from 1; "
            + $"{Remedy.Set(ReadOption.Header, true)} takes the first row as headings.");

    public static ReadMessage NoNames(string numbered, bool isForm, string? firstHeading)
    {
        Remedy names = Remedy.Set(ReadOption.RowNames, true);
        ReadMessage offer = isForm ? Say($"{ReadOption.AgentColumn} chooses one")
            : firstHeading is null ? Say($"{names} takes the first column as names")
            : Say($"if the column {firstHeading:q} holds names and not values, give {names}");
        return Say($"Found no column of names, so the {numbered} are numbered from 1; {offer}.");
    }

    public static ReadMessage NamesGuessed(string heading) =>
        Say($"Took the column {heading:q} for the names; {Remedy.Set(ReadOption.RowNames, false)} reads it as values.");

    public static ReadMessage ValuesGuessed(string heading) =>
        Say($"Took the column {heading:q} for the values. If it holds something else, leave it out with {Remedy.Ignore(heading)}.");

    public static ReadMessage TimesDownTheSide(string firstRow) =>
        Say($"Took the rows, such as {firstRow:q}, for the items. If they are the people, give {Remedy.Set(ReadOption.Transpose, false)}.");

    public static ReadMessage SeveralQuestions(string[] questions) =>
        Say($"The items come from {questions.Length} questions, {questions:q}; {ReadOption.Ignore} leaves one out.");

    public static ReadMessage SharedAddress(IEnumerable<string> names) => Say(
        $"{names:q} share an address and were read as different people. "
        + $"{Remedy.Ask(ReadOption.Ignore, "NAME")} leaves out an earlier answer.");

    public static ReadMessage RepeatedNames(List<string> renamed) =>
        Say($"Some items share a name, so the later ones are called {renamed:q}.");

    public static ReadMessage RepeatedChoices(int count, string agent, string item) => Say(
        $"{English.Count(count, "choice repeats", "choices repeat")} an earlier one, as when {agent:q} chose {item:q} again. "
        + $"The first counts.");

    public static ReadMessage ItemsFromCells(List<string> items) => Say(
        $"The items are those that somebody chose: {items:q}. "
        + $"To add others, list them in a side table, {Remedy.Ask(ReadOption.SideTables, "FILE")}.");

    public static ReadMessage TicksRead(string readings, int? column) => column is int only
        ? Say($"Read {readings}. If they are in order, best first, give {Remedy.Role(only, only, LineRole.Ranking)}.")
        : Say($"Read {readings}.");

    public static ReadMessage PeriodsRead(List<string> periods) =>
        Say($"Read choices for each of {periods:q}. Each is a category, of which a person gets at most one item.");

    public static ReadMessage RankingRead(string heading, int column) => Say(
        $"Read the items under {heading:q} as in order, best first. "
        + $"If they are only ticked, give {Remedy.Role(column, column, LineRole.Ticks)}.");

    public static ReadMessage RanksRead(string last, bool couldBeValues)
    {
        ReadMessage? offer = couldBeValues ? Say($", and {Remedy.Set(ReadOption.Ranks, false)} reads the numbers as points") : null;
        string scale = last == "1" ? "rank 1 is worth 1" : $"rank 1 is worth {last}, and so on down to 1 for rank {last}";
        return Say($"Read ranks: {scale}. {Remedy.Ask(ReadOption.Levels, "1=N,2=N,…")} sets other values{offer}.");
    }

    public static ReadMessage PlacesRead(string readings, bool offersLevels) => offersLevels
        ? Say($"Read {readings}; {Remedy.Ask(ReadOption.Levels, "1=N,2=N,…")} sets other values.")
        : Say($"Read {readings}.");

    public static ReadMessage WordsRead(string readings) => Say($"Read {readings}.");

    public static ReadMessage PollRead(string readings) => Say(
        $"Read {readings}. Nobody is given what they cannot do; {Remedy.Set(ReadOption.Levels, "no=0")} allows it.");

    public static ReadMessage NoMayBeAssigned(string readings) =>
        Say($"Read {readings}. A 'no' may still be assigned; {Remedy.Set(ReadOption.Levels, "no=conflict")} forbids it.");

    public static ReadMessage UnlistedPairs(long count, string lacking, string worth, bool areForbidden) => Say(
        $"Read the {English.Count(count, "pair")} of person and item {lacking} as {worth}; "
        + $"{Remedy.Set(ReadOption.Levels, areForbidden ? "blank=0" : "blank=conflict")} {(areForbidden ? "allows" : "forbids")} them.");

    public static ReadMessage ExportMayOmit() => Say(
        $"This kind of export may leave out papers and reviewers without bids. To add them, list them in a side table, "
        + $"{Remedy.Ask(ReadOption.SideTables, "FILE")}.");

    public static ReadMessage AddedBySideTable(bool areAgents, List<string> names) => areAgents
        ? Say($"Added {English.People(names.Count)} who gave no values: {names:q}.")
        : Say($"Added {English.Count(names.Count, "item")} that nobody asked for: {names:q}.");

    public static ReadMessage NullValues(long count) =>
        Say($"Read {English.Count(count, "null")} in 'valuations' as 0. To forbid a pair, write \"conflict\".");

    public static ReadMessage ItemsByNumber(string key) =>
        Say($"The items have no names, so {key:q} counts them from 1: item 1 is the first, not the second.");

    public static ReadMessage UnusedLevels(string[] words) => Say($"{ReadOption.Levels} names {words:q}, which the file does not use.");

    public static ReadMessage DecimalMarkGuessed(string text, string value, string otherMark) =>
        Say($"Read {text:q} as {value}; {Remedy.Set(ReadOption.DecimalMark, otherMark)} reads it the other way.");

    public static ReadMessage NothingRounded(int places) => Say($"{ReadOption.Round} {places} changed no value.");

    public static ReadMessage CategoriesWithoutLimit() =>
        Say($"The items have categories but no category has a limit; {Remedy.Ask(ReadOption.CategoryLimit, "N")} sets one.");

    public static ReadMessage OwnFiguresStand(ReadOption option, string given, string owners) =>
        Say($"{option}{given} does not apply to the {owners} with a figure of their own in the file.");

    public static ReadMessage FigureReplaced(ReadOption option, string given, string replaced) =>
        Say($"{option}{given} replaces the file's {replaced}.");

    public static ReadMessage HiddenCellsRead(string sheet, string lines) =>
        Say(
            $"The sheet {sheet:q} hides {lines}. Hidden cells are read too; "
            + $"{Remedy.Ask(ReadOption.Ignore, "NAME")} leaves a row or column out.");

    public static ReadMessage EncodingGuessed(string reading) => Say($"{reading}. If names look wrong, give {ReadOption.Encoding}.");

    public static ReadMessage MarkOverridesEncoding(string marked, string? asked) =>
        Say($"Read as {marked}, as the file's byte-order mark says, and not as {ReadOption.Encoding} {asked}.");

    public static ReadMessage LooksLikeUtf8(string? asked) =>
        Say($"Read as {ReadOption.Encoding} {asked}, but the file looks like UTF-8. If names look wrong, omit it.");

    public static ReadMessage Numbered(string numbered) => Say($"The {numbered} have no names, so they are numbered from 1.");

    public static ReadMessage PairsAreConflicts(string count) => Say(
        $"{count} Each row forbids its person and item. "
        + $"If they must go together, give the file with {Remedy.Ask(ReadOption.PinTables, "FILE")}.");

    public static ReadMessage MayBeChores(string heading) => Say(
        $"{heading:q} speaks of work, and higher numbers were read as more wanted. "
        + $"If they say how much each one costs or is disliked, give {Remedy.Set(ReadOption.Chores, true)}.");

    public static ReadMessage ItemLikeCash(string item, string amount) => Say(
        $"Everyone values {item:q} alike, and as an item it goes whole to one person. To share it out as money, give "
        + $"{Remedy.All(Remedy.Set(ReadOption.Without, item), Remedy.Set(ReadOption.Cash, amount))}.");

    public static ReadMessage ScalesDiffer(string bold, string boldest, string mild, string mildest) => Say(
        $"Reviewers' scales differ: the preferences of {bold:q} go up to {boldest}, signs aside, and those of {mild:q} to {mildest}. "
        + $"{Remedy.Set(ReadOption.Normalize, true)} gives everyone the same weight.");

    public static ReadMessage TopicScoresRead(string heading) =>
        Say($"Where a preference is 0 or empty, a hundredth of {heading:q} stands in for it; {Remedy.Ignore(heading)} leaves it at 0.");

    public static ReadMessage DislikesKept(long count) =>
        Say($"Kept {English.Count(count, "negative preference")} below 0: such a paper is a burden, not a conflict.");

    public static ReadMessage DislikesDropped(long count, string rule) =>
        Say($"Read {English.Count(count, "negative preference")} as 0, since {rule} takes no negative values.");

    public static ReadMessage LeftOut(List<string> names, int pins) => Say(
        $"Left out {names:q}{(pins == 0 ? "" : $", and with that {English.Count(pins, "pin")}")}.");

    public static ReadMessage SearchOfThePage(string flags) =>
        Say($"A file does not set how to search. The web page divided this table as with {flags}.");

    public static ReadMessage PinsRead(int count, string table) => count > 0
        ? Say($"Read {English.Count(count, "pin")} from {table:q}.")
        : Doubt($"Nothing is pinned by {table:q}: no row of it has both a person and an item.");

    public static ReadMessage NothingToClose() => Say(
        $"Items may stay closed, but none has a minimum, so that changes nothing; {Remedy.Ask(ReadOption.MinCopies, "N")} sets one.");

    private static ReadMessage? OrKeep(bool inGrid) => inGrid ? Say($"; {Remedy.Ask(ReadOption.Keep, "NAME")} reads one as values") : null;
}
