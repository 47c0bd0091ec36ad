using System.CommandLine;
using Evenhand.Formats;
using Evenhand.Formats.Reading.Catalog;

namespace Evenhand.Cli.Arguments;

/// <summary>The options that say how to read a file of preferences, and which constraints to add to it.</summary>
internal sealed class ReadFlags(Command command)
{
    private readonly Dictionary<InstanceFlag, Option> declared =
        InstanceFlags.All.ToDictionary(flag => flag, flag => Declare(command, flag));
    private readonly Option<string[]> constraints =
        command.AddRepeatable("--constraints", "FILE", "A table of figures for each person or item, or of conflicts. Repeatable.");
    private readonly Option<string[]> pins =
        command.AddRepeatable("--pins", "FILE", "Rows of person and item that must be in the division. Repeatable.");
    private readonly Option<string> levels =
        command.AddValue("--levels", "WORD=N,...", "What words are worth, as in yes=2,maybe=1,no=conflict.");
    private readonly Option<bool> ranks = command.AddSwitch("--ranks", "The numbers are ranks, where 1 is best.");
    private readonly Option<bool> noRanks = command.AddSwitch("--no-ranks", "The numbers are values, where higher is better.");
    private readonly Option<string> ticks =
        command.AddValue("--ticks", "MEANING", "free or busy: what a tick means. What is not free is a conflict.").Offering("free", "busy");
    private readonly Option<string[]> roles =
        command.AddRepeatable("--role", "COLUMN=ROLE", "What a column holds, as in slots=max-items or 2-4=choice. Repeatable.");
    private readonly Option<bool> transpose = command.AddSwitch("--transpose", "The people are the columns.");
    private readonly Option<bool> noTranspose = command.AddSwitch("--no-transpose", "The people are the rows.");
    private readonly Option<bool> header = command.AddSwitch("--header", "The first row holds headings.");
    private readonly Option<bool> noHeader = command.AddSwitch("--no-header", "The first row holds values.");
    private readonly Option<bool> rowNames = command.AddSwitch("--row-names", "The first column holds names.");
    private readonly Option<bool> noRowNames = command.AddSwitch("--no-row-names", "The first column holds values.");
    private readonly Option<string> agentColumn =
        command.AddValue("--agent-column", "COLUMN", "The column of people, by heading or number.");
    private readonly Option<string> itemColumn = command.AddValue("--item-column", "COLUMN", "The column of items, by heading or number.");
    private readonly Option<string> valueColumn =
        command.AddValue("--value-column", "COLUMN", "The column of values, by heading or number.");
    private readonly Option<string[]> ignore = command.AddRepeatable("--ignore", "NAME", "Leave out this row or column. Repeatable.");
    private readonly Option<string[]> keep =
        command.AddRepeatable("--keep", "NAME", "Keep a row or column named like Total or Notes. Repeatable.");
    private readonly Option<string> sheet = command.AddValue("--sheet", "NAME", "The sheet of a workbook, by name or number.");
    private readonly Option<string> encoding = command.AddValue("--encoding", "NAME", "A text file's encoding, such as windows-1250.");
    private readonly Option<string> delimiter = command.AddValue("--delimiter", "CHAR", "What separates cells: a character, tab or space.");
    private readonly Option<string> decimalMark =
        command.AddValue("--decimal-mark", "MARK", "point or comma: settles what 1,234 means.").Offering("point", "comma");
    private readonly Option<string> round = command.AddValue("--round", "DIGITS", "Round every value to this many decimal places.");

    /// <summary>The files that these options name.</summary>
    public string[] SideTablePaths(ParseResult parsed) => [.. parsed.All(constraints), .. parsed.All(pins)];

    /// <summary>Whether --min-value asks for the best floor, which is for a search to find.</summary>
    public bool AsksForBestMinValue(ParseResult parsed) =>
        declared.Any(entry => Typed(parsed, entry.Value).Any(text => InstanceFlags.AsksForBest(entry.Key, text)));

    public ReadOptions Read(ParseResult parsed)
    {
        ReadOptions options = ReadLayout(parsed);
        foreach ((InstanceFlag flag, Option option) in declared)
        {
            if (flag.Excludes is { } opposite)
            {
                parsed.Either(option, declared[InstanceFlags.Find(opposite)!]);
            }

            foreach (string text in Typed(parsed, option).Where(text => !InstanceFlags.AsksForBest(flag, text)))
            {
                options = flag.Apply(options, text) ?? throw Flags.BadValue(option, flag.Expected, text);
            }
        }

        return options with
        {
            SideTables = Array.ConvertAll(parsed.All(constraints), SideTable.FromFile),
            PinTables = Array.ConvertAll(parsed.All(pins), SideTable.FromFile),
        };
    }

    private static Option Declare(Command command, InstanceFlag flag) =>
        flag.ValueName is null ? command.AddSwitch($"--{flag.Name}", flag.Help)
        : flag.IsRepeatable ? command.AddRepeatable($"--{flag.Name}", flag.ValueName, $"{flag.Help} Repeatable.")
        : command.AddValue($"--{flag.Name}", flag.ValueName, flag.Help);

    /// <summary>The values given to the option. A switch that is on has an empty one.</summary>
    private static string[] Typed(ParseResult parsed, Option option) => !parsed.Has(option) ? [] : option switch
    {
        Option<string[]> repeatable => parsed.All(repeatable),
        Option<string> single => [parsed.GetRequiredValue(single)],
        _ => [""],
    };

    private ReadOptions ReadLayout(ParseResult parsed) => new()
    {
        Levels = parsed.GetValue(levels),
        Ranks = parsed.Either(ranks, noRanks),
        Ticks = parsed.Choice(ticks, "free", "busy") switch { "free" => TickMeaning.Free, "busy" => TickMeaning.Busy, _ => null },
        Roles = Array.ConvertAll(parsed.All(roles), ParseRole),
        Transpose = parsed.Either(transpose, noTranspose),
        Header = parsed.Either(header, noHeader),
        RowNames = parsed.Either(rowNames, noRowNames),
        AgentColumn = parsed.GetValue(agentColumn),
        ItemColumn = parsed.GetValue(itemColumn),
        ValueColumn = parsed.GetValue(valueColumn),
        Ignore = parsed.All(ignore),
        Keep = parsed.All(keep),
        Sheet = parsed.GetValue(sheet),
        Encoding = parsed.GetValue(encoding),
        Delimiter = parsed.GetValue(delimiter),
        DecimalMark =
            parsed.Choice(decimalMark, "point", "comma") switch { "point" => DecimalMark.Point, "comma" => DecimalMark.Comma, _ => null },
        Round = parsed.WholeNumber(round),
    };

    private RoleAssignment ParseRole(string text)
    {
        try
        {
            return RoleAssignment.Parse(text);
        }
        catch (FormatException error)
        {
            throw new UsageException($"{roles.Name}: {error.Message}");
        }
    }
}
