using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Roles;
using Evenhand.Formats.Reading.Text;
using static Evenhand.Formats.LineRole;
using static Evenhand.Formats.Reading.Layouts.LineRule;
using Heading = Evenhand.Formats.Reading.Headings.Heading;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>
/// The one table by which a grid's lines get their roles. The first rule that a line passes decides, and each rule compares a line only
/// with those that the rules before it have left. A line that passes none is a person or an item.
/// </summary>
internal static class LineRules
{
    private const LineRole Kept = LineRole.Attribute;
    private const int WordsInProse = 3;
    private const int FewestAlike = 3;
    private const int SurelyCounted = 7;

    private static readonly string[] Bounds = ["max", "maximum", "min", "minimum", "num"];

    private static readonly string[] FiguresOfPeople =
        ["weight", "share", "budget", "priority", "rank", "check", "hours", "load", "quota", "slots", "shifts", "phone"];

    private static readonly string[] FiguresOfItems =
        ["median", "highest", "lowest", "highest bid", "difference", "weight", "size", "check", "slots", "spots"];

    /// <summary>The rules that hold in Evenhand's own grid too.</summary>
    public static LineRule[] ByHeading { get; } =
    [
        Sure(line => line.IsOwnAttribute, Kept, RoleReasons.ByHeading),
        new(ConstraintIn, RoleReasons.ByHeading, IsSure: true),
        Sure(line => line.IsColumn && line.Grid.Header.Exists && line.Region.IsBookkeeping(line.Index), Skip, RoleReasons.Bookkeeping),
        Sure(line => line.Heading == Heading.Total, Skip, RoleReasons.ByHeading),
        Sure(line => line.IsColumn && line.Grid.IsForm && line.Heading != Heading.Notes, Kept, RoleReasons.OtherQuestion),
        Sure(IsPrice, Kept, RoleReasons.ByHeading),
        Sure(line => IsRemarkOrKey(line) || (line.IsColumn && line.Grid.IsForm), Skip, RoleReasons.ByHeading),
        Sure(line => line is { IsColumn: true, Heading: not Heading.None, Cells.Count: > 0, Values: 0 }, Kept, RoleReasons.Text),
    ];

    /// <summary>A doubtful line with the role of a value stays a person or an item until the user says otherwise.</summary>
    public static LineRule[] ByCells { get; } =
    [
        Sure(line => line.IsColumn && line.Values == 0 && (IsProse(line) || AreAddressesOrMoments(line)), Skip, RoleReasons.Text),
        Sure(line => line.PrecedesNames && line.Values == 0 && line.Others.Exists(other => other.Values > 0), Kept, RoleReasons.Text),
        Sure(IsTrait, Kept, RoleReasons.ByHeading),
        Sure(line => CountsRows(line, SurelyCounted), Kept, "it numbers the rows"),
        Sure(line => IsTextAmongValues(line) && IsSurelyNoAnswer(line), Kept, RoleReasons.Text),
        Doubtful(IsTextAmongValues, Kept, RoleReasons.Text),
        Sure(IsLikeAnAttribute, Kept, "the others of that heading are attributes"),
        Sure(line => IsWordsAmongNumbers(line) && line.Others.Exists(other => other.IsOffTheScale), Kept, "the others hold numbers"),
        Doubtful(IsWordsAmongNumbers, Kept, "the others hold numbers"),
        Sure(line => (IsNamedAsTotal(line) || (line.IsLast && IsNumbersAmongWords(line))) && line.AddsUpTheOthers(), Skip, RoleReasons.Sum),
        Sure(IsTally, Skip, RoleReasons.Tally),
        Sure(line => !line.Axis.IsAgents && IsNumbersAmongWords(line) && line.IsOffTheScale, Kept, RoleReasons.Tally),
        Doubtful(line => IsNoTimeAmongTimes(line) && !IsFigure(line), Kept, "the others are days or times"),
        Doubtful(line => line.IsLast && IsLargeEnoughForASum(line) && line.AddsUpTheOthers(), Value, "the others add up to it"),
        Doubtful(line => line.IsAtEdge && IsFigure(line), Value, "a heading like that is usually a figure about the others"),
        Doubtful(HeadsASection, Value, "a name without values under an empty row usually heads a section"),
        Doubtful(line => line.PrecedesNames && line.Grid.Header.NameColumns[0] < line.Axis.Lines[^1], Value, "the others follow the names"),
        Doubtful(line => line.Position == 0 && CountsRows(line, FewestAlike + 1), Value, "it counts up as the rows do"),
        Doubtful(IsOutsideThePattern, Value, "the other headings follow a pattern"),
        Doubtful(line => line.IsColumn && IsNumbersAmongWords(line), Value, "the others hold words"),
        Doubtful(IsOutOfRange, Value, "the others hold much smaller numbers"),
    ];

    /// <summary>The constraint that a doubted heading may stand for.</summary>
    public static LineRole? MayBeConstraint(GridLine line) => HeadingLookup.Key(line.Name).Split(' ') is var words && line.Axis.IsAgents
        ? (words is ["slots" or "spots" or "size"] ? Copies : null)
        : ConstraintHeadings.ApartFromItems(line.Name, ofAgents: true) ?? (words.Contains("hours") ? null
            : words is ["weight" or "share"] ? Entitlement
            : words.Any(word => word is "min" or "minimum") ? MinItems
            : words.Any(word => word is "max" or "maximum" or "num" or "slots" or "shifts" or "load" or "quota") ? MaxItems
            : null);

    /// <summary>A line among the people holds a figure for each item, and the other way round.</summary>
    private static LineRole? ConstraintIn(GridLine line)
    {
        (bool ofAgents, DataRegion region) = (!line.Axis.IsAgents, line.Region);
        return ConstraintHeadings.Anywhere(line.Label, ofAgents)
            ?? (ofAgents && region.Version < 2 ? null
                : line.IsColumn ? ConstraintHeadings.ApartFromItems(region, line.Index, line.Label, ofAgents)
                : ConstraintHeadings.ApartFromItems(line.Label, ofAgents))
            ?? (region.IsOwnGrid ? null : ConstraintHeadings.ByParts(line.Label, ofAgents, inSideTable: false));
    }

    /// <summary>In the midst of a list of people, Price is a surname.</summary>
    private static bool IsPrice(GridLine line) => line is { Heading: Heading.Price or Heading.Value, Axis.IsAgents: true } && (line.IsColumn
        ? line.Region.Columns.Count > 2
        : line.Grid.Header.Body.Count > 2 && (line.Position == 0 || line.IsLast));

    /// <summary>Where the heading could also be a name, the cells decide.</summary>
    private static bool IsRemarkOrKey(GridLine line) => line switch
    {
        { Heading: Heading.Notes } or { Heading: Heading.Email, IsColumn: true } => line.Values == 0 || line.Values < line.Cells.Count
            || line.Values < Math.Min(line.Across.Lines.Count, line.IsColumn ? DataRegion.SampleSize : 2),
        { IsColumn: false } => false,
        { Heading: Heading.Id or Heading.AgentId } => true,
        { Heading: Heading.Name or Heading.GivenName or Heading.FamilyName } => line.Values == 0,
        _ => line.Grid.Header.NameColumns is [int names, ..] && line.Index <= names + 2 && HeadingLookup.EndsInId(line.Name)
            && (line.Index < names || HeadingLookup.Key(line.Name).EndsWith(" id", StringComparison.Ordinal))
            && !line.Region.Repeats(line.Index),
    };

    private static bool IsTrait(GridLine line) =>
        (line.IsColumn || line.IsAtEdge) && HeadingLookup.IsTrait(line.Name, ofAgents: !line.Axis.IsAgents) && line.Others.Count > 0;

    /// <summary>In a smaller grid, a line adds up the others by chance too often.</summary>
    private static bool IsLargeEnoughForASum(GridLine line) =>
        line.Across.Lines.Count > 1 && line.Axis.Lines.Count + line.Across.Lines.Count >= 2 * FewestAlike;

    private static bool IsProse(GridLine line) => line.Grid.Header.Exists && (line.Name.Length == 0
        ? line.Index == line.Region.Columns[^1] || Labels.AreDistinct(line.Cells)
        : (line.Position == 0 || line.IsLast) && line.Cells.Exists(cell => cell.Split(' ').Length >= WordsInProse)
            && Labels.AreDistinct(line.Cells) && line.Others.Count > 1 && line.Others.Exists(other => other.Values > 0));

    private static bool AreAddressesOrMoments(GridLine line) => line.Grid.Header.Exists && line.Cells.Count > 0
        && (line.Cells.TrueForAll(CellText.IsEmail) || line.Cells.TrueForAll(TimeText.IsMoment));

    /// <summary>Whole numbers that count up by one, or that name each of more rows than the other columns have numbers.</summary>
    private static bool CountsRows(GridLine line, int fewest) => line is { IsColumn: true, IsAtEdge: true, Name.Length: > 0 }
        && line.Others.Count > 1 && line.Wholes.Count >= fewest && line.Wholes.Count == line.Cells.Count
        && (Labels.CountsUp(line.Wholes) || (Labels.CountsUp([.. line.Wholes.Order()])
            && line.Others.TrueForAll(other => !other.HasFractions && other.Wholes.Distinct().Count() < other.Wholes.Count)));

    /// <summary>No cell is a value, while other columns hold values and none of these words. One odd cell is rather a slip.</summary>
    private static bool IsTextAmongValues(GridLine line) => line is { IsColumn: true, Name.Length: > 0, Values: 0 }
        && line.Cells.Count >= (line.Region.AreResponses ? 1 : 2) && !line.Cells.Exists(cell => CellFailure.Of(cell) is not null)
        && line.Others.FindAll(other => other.Values > 0) is { Count: > 1 } valued
        && !valued.Exists(other => other.Cells.Intersect(line.Cells).Any());

    private static bool IsSurelyNoAnswer(GridLine line) => Guesses.AsChoices(line.Region, line.Axis.Lines) is null
        && (line.Region.AreResponses || (!line.Cells.Exists(cell => char.IsDigit(cell[0]))
            && line.Others.TrueForAll(other => other.Values == 0 || other.Numbers > 0)));

    /// <summary>An empty "partner_2" beside "partner_1".</summary>
    private static bool IsLikeAnAttribute(GridLine line) => line is { IsColumn: true, Name: [_, .., >= '0' and <= '9'], Values: 0 }
        && line.Axis.Others.Exists(other => other is { Role: LineRole.Attribute, Name: [.. var stem, _] } && stem == line.Name[..^1]);

    private static bool IsWordsAmongNumbers(GridLine line) => line is { IsColumn: true, Name.Length: > 0, Cells.Count: > 1, Numbers: 0 }
        && !line.Axis.IsAgents && line.Values > 0 && line.SaysYes && !TimeText.IsTime(line.Name)
        && line.Others.Count(other => other.HoldsOnlyNumbers) is > 1 and int numbered && 2 * numbered > line.Others.Count + 1;

    private static bool IsNumbersAmongWords(GridLine line) => line is { IsAtEdge: true, Name.Length: > 0, HoldsOnlyNumbers: true }
        && line.Cells.Count > 1 && !TimeText.IsSlot(line.Name) && line.Others.Count(other => other.Numbers == 0) > 1
        && line.Others.TrueForAll(other => other.Numbers == 0 || (other.HoldsOnlyNumbers && other.IsAtEdge))
        && line.Others.Exists(other => other.SaysYes);

    /// <summary>Someone who answered in numbers is still a person, unless a poll's own tally is all that her column can be.</summary>
    private static bool IsTally(GridLine line) => (line.IsColumn || !line.Axis.IsAgents) && IsNumbersAmongWords(line) && line.Grid.IsPoll;

    /// <summary>Only the figures can tell "Suma" from a name.</summary>
    private static bool IsNamedAsTotal(GridLine line) => (line.IsLast || line.Position == 0)
        && (HeadingLookup.Mentions(line.Name, Heading.Total)
            || (line.IsLast && CellText.NameKey(line.Name) is "" or "soma" or "suma" or "σ" or "∑" && line.Axis.Names[0].Length > 0));

    private static bool IsNoTimeAmongTimes(GridLine line) =>
        !line.Axis.IsAgents && line.Name.Length > 0 && line.Grid.Times >= FewestAlike && line.Grid.IsPoll && !TimeText.IsTime(line.Name);

    private static bool IsFigure(GridLine line)
    {
        string key = HeadingLookup.Key(line.Name);
        string[] words = key.Split(' ');
        return (line.Axis.IsAgents ? FiguresOfItems : FiguresOfPeople).Contains(key) || HeadingLookup.Mentions(line.Name, Heading.Total)
            || (!line.Axis.IsAgents && (ConstraintHeadings.ApartFromItems(line.Name, ofAgents: true) is not null
                || (words.Length > 1 && !char.IsAsciiDigit(key[0]) && words.Any(Bounds.Contains))
                || (words is [_, .., "hours" or "load" or "quota" or "id"] && !key.Any(char.IsAsciiDigit))));
    }

    /// <summary>The first section's heading follows the header, with no empty row between.</summary>
    private static bool HeadsASection(GridLine line) => line is { IsColumn: false, Name.Length: > 0, Cells.Count: 0, IsLast: false }
        && (line.Position > 0 ? line.FollowsAGap : line.Others.Exists(other => other.Position > 0 && HeadsASection(other)));

    /// <summary>Before or after a run of at least three headings that are all numbered, or all rows of a question.</summary>
    private static bool IsOutsideThePattern(GridLine line)
    {
        static int Pattern(string name) => FormHeadings.IsGridQuestion(name) ? 2 : name.Any(char.IsAsciiDigit) ? 1 : 0;
        List<string> names = line.Axis.Names;
        int pattern = line is { IsColumn: true, IsAtEdge: true } && names.Count > FewestAlike ? Pattern(names[names.Count / 2]) : 0;
        if (pattern == 0 || line.Name.Length == 0 || Pattern(line.Name) == pattern)
        {
            return false;
        }

        (int first, int last) = (names.FindIndex(name => Pattern(name) == pattern), names.FindLastIndex(name => Pattern(name) == pattern));
        return last - first + 1 is >= FewestAlike and int run && 2 * run > names.Count
            && names.Skip(first).Take(Math.Min(run, DataRegion.SampleSize)).All(name => Pattern(name) == pattern);
    }

    /// <summary>
    /// Among ratings, most of this line is off the scale. A house among chairs is not, since points and prices have no scale. Two such
    /// lines must not hide each other, so the scale is that of most of the others.
    /// </summary>
    private static bool IsOutOfRange(GridLine line)
    {
        if (line is not { IsColumn: true, IsAtEdge: true, Name.Length: > 0, Wholes.Count: >= FewestAlike, Others.Count: > 1 })
        {
            return false;
        }

        List<long> tops = [.. line.Others.Select(other => other.HasFractions ? long.MaxValue : other.Wholes.Append(0).Max()).Order()];
        long scale = tops[tops.Count > FewestAlike ? (tops.Count - 1) * 3 / 4 : tops.Count - 1];
        long limit = scale switch { <= 1 => 1, <= 10 => Math.Max(2 * scale, 5), <= 100 => 1_000, _ => long.MaxValue };
        return scale > 0 && !line.HasFractions && 2 * line.Wholes.Count(number => number > limit) > line.Wholes.Count
            && !line.SharesOutPoints();
    }
}
