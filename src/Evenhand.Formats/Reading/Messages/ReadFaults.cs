using Evenhand.Common;
using static Evenhand.Formats.Reading.Messages.MessageText;

namespace Evenhand.Formats.Reading.Messages;

/// <summary>The faults in a file that an option can mend, each with the readings to try.</summary>
internal static class ReadFaults
{
    private const int SheetsTried = 5;

    public static ReadMessage UnsureOfLayout(string one, Remedy forOne, string other, Remedy forOther) =>
        Say($"this could be {one}, or {other}").Offering(forOne, forOther);

    public static ReadMessage UnsureOfHeader(string cells) =>
        Say($"the {cells} in this row could be headings or values").Offering(Remedy.Either(ReadOption.Header));

    public static ReadMessage UnsureOfNames() =>
        Say($"the numbers in this column could be names or values").Offering(Remedy.Either(ReadOption.RowNames));

    public static ReadMessage UnsureOfComment() =>
        Say($"this line could be headings or a comment; if it is a comment, delete it").Offering(Remedy.Set(ReadOption.RowNames, true));

    public static ReadMessage UnsureOfSide(string agents, string items) => Say($"the rows could be people or items")
        .Offering(Remedy.Set(ReadOption.AgentColumn, agents), Remedy.Set(ReadOption.ItemColumn, items));

    public static ReadMessage UnsureOfItems(string one, string other) => Say($"the items could be under {one:q} or {other:q}")
        .Offering(Remedy.Set(ReadOption.ItemColumn, one), Remedy.Set(ReadOption.ItemColumn, other));

    public static ReadMessage UnsureOfLoneName(string name, string otherwise) =>
        Say($"{name:q} could be {otherwise}, or a name without values").Offering(Remedy.Ignore(name), Remedy.Keep(name));

    public static ReadMessage WorkbookIsResult() => Say(
        $"this is a result, not a file of preferences; open the file that it was made from, or choose a sheet with {ReadOption.Sheet}");

    public static ReadMessage UnsureOfSheet(List<string> sheets) =>
        Say($"the values could be on any of the sheets {sheets:q}; choose one with {ReadOption.Sheet}")
            .Offering(sheets.Take(SheetsTried).Select(sheet => Remedy.Set(ReadOption.Sheet, sheet)));

    public static ReadMessage UnsureOfDecimalMark(string text, string withPoint, string withComma) =>
        Say($"{text:q} is {withPoint} with a decimal point, and {withComma} with a decimal comma")
            .Offering(Remedy.Set(ReadOption.DecimalMark, "point"), Remedy.Set(ReadOption.DecimalMark, "comma"));

    public static ReadMessage UnsureOfEncoding(string readings) => Say(
        $"the file is not UTF-8, and its code page is uncertain; save it as UTF-8, or give {Remedy.Ask(ReadOption.Encoding, "NAME")}. "
        + $"It has {readings}. Greek is windows-1253, Hebrew windows-1255, Arabic windows-1256 and Thai windows-874");

    public static ReadMessage InvalidText(string encoding) =>
        Say($"the text is not valid {encoding}; save the file again as UTF-8, or name its encoding with {ReadOption.Encoding}");

    public static ReadMessage ResultNotInstance() => Say($"this is a result, not an instance: it has an 'allocation' and no 'valuations'");

    public static ReadMessage OnlyHiddenSheets() => Say($"no visible sheet holds anything; name a hidden one with {ReadOption.Sheet}");

    public static ReadMessage ColumnNotFound(string holding, ReadOption option) =>
        Say($"no heading says which column holds the {holding}; give {option}");

    public static ReadMessage NoTable() =>
        Say($"found no table of values here; if the cells are separated by an unusual character, give {ReadOption.Delimiter}");

    public static ReadMessage MisplacedFigure(string name, string owner, string belongsIn, bool transpose) =>
        Say($"{name:q} is a figure for each {owner}, so it belongs in a {belongsIn} here")
            .Offering(Remedy.Set(ReadOption.Transpose, transpose), Remedy.Keep(name));

    public static ReadMessage BlankHeading(string cell, string column) =>
        Say($"{cell:q} stands in a column that has no heading; give the column one, in a single row of headings")
            .Offering(Remedy.Role(column, LineRole.Skip));

    public static ReadMessage SharedKey(string key, string name, string earlier, int row, string heading) =>
        Say($"{key:q} is {name:q} here and {earlier:q} in row {row}; if they are one person, spell the name one way")
            .Offering(Remedy.Ignore(heading));

    public static ReadMessage TwoPeopleOfOneName(string name, string noun, int number) =>
        Say($"two people are named {name:q}, here and in {noun} {number}; rename or remove one");

    public static ReadMessage NotARank(string text) =>
        Say($"{text:q} is not a rank, which is a number from 1 up").Offering(Remedy.Set(ReadOption.Ranks, false));

    public static ReadMessage RanksWithoutWorth(IEnumerable<string> ranks, Remedy levels) =>
        Say($"some ranks are given a worth and others, {ranks:q}, are not; give {levels}");

    public static ReadMessage NotANumber(string text, string agent, string item, Remedy levels) =>
        Say($"{text:q} is not a number (the value of {agent:q} for {item:q}); correct it, or say what it is worth with {levels}");

    public static ReadMessage UnknownWords(string lead, string listed, IEnumerable<string> words, Remedy levels) =>
        Say($"{lead}: {listed}{words:unsaid}; if they are answers, give {levels}, where each N is a number or 'conflict'");

    public static ReadMessage TooManyDigits(string agent, string limit, int places) => Say(
        $"the values of {agent:q} have too many digits {limit}; give {Remedy.Set(ReadOption.Round, $"{places}")} "
        + $"to round every value to {English.Count(places, "decimal place")}");

    public static ReadMessage NoConstraint(string expected, string example) =>
        Say(
            $"no heading names a constraint: {expected}; "
            + $"or say what a column holds, as in {Remedy.Ask(ReadOption.Roles, Phrase.Argument(example))}");

    public static ReadMessage NothingKnown(string kind, string first, string example) =>
        Say($"there is no {kind} named {first:q}, nor any other that this table names; the values have names such as {example:q}")
            .Offering(Remedy.Set(ReadOption.Transpose, true));

    public static ReadMessage MisspeltHeading(string heading, string meant) =>
        Say($"unknown heading {heading:q}; did you mean {meant:q}? If so, correct it").Offering(Remedy.Role(heading, LineRole.Attribute));

    public static ReadMessage ItemFigureAmongPeople(string heading) =>
        Say($"{heading:q} is a figure for each item, and each row here is a person; put it in a {ReadOption.SideTables} table")
            .Offering(Remedy.Role(heading, LineRole.Attribute));

    public static ReadMessage PlacesMoved(string one, string many, long then, int now) => Say(
        $"the {many} have no names, and this result numbers {then} of them where there are now {now}, so the wrong ones could be matched; "
        + $"name them, or keep the file as it was and take one {one} out with {Remedy.Ask(ReadOption.Without, "NUMBER")}");

    public static ReadMessage NotAllPins(string mark) => Say(
        $"{mark:q} suggests that this row is no pin; give a file of conflicts and pins with {Remedy.Ask(ReadOption.SideTables, "FILE")}");
}
