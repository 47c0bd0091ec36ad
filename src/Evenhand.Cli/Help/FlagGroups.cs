using System.CommandLine;

namespace Evenhand.Cli.Help;

/// <summary>The headings under which the help lists flags, the most needed first.</summary>
internal static class FlagGroups
{
    /// <summary>For the flags that belong to one command alone, and for all of a command that has few.</summary>
    public const string General = "Options";

    private const int MostWithoutHeadings = 6;

    private static readonly (string Heading, string Flags)[] Groups =
    [
        ("The result", "--format --output --explain --by-item --person --no-advice --witness"),
        ("What the values mean", "--chores --ranks --no-ranks --ticks --levels --normalize --round"),
        ("Who may hold what", "--min-items --max-items --even-loads --copies --min-copies --allow-closed --pin --pins --category-limit "
            + "--min-value --partial --require-all --constraints"),
        ("Money", "--cash --max-payment"),
        ("Shifts", "--max-per-day --max-per-week --no-overlap"),
        ("When things change", "--without --previous --max-changes"),
        ("Draws", "--seed --order"),
        ("If the file is misread", "--role --transpose --no-transpose --header --no-header --row-names --no-row-names --agent-column "
            + "--item-column --value-column --ignore --keep --sheet --encoding --delimiter --decimal-mark"),
        ("The search", "--time-limit --heuristic --climbs --threads --shard --checkpoint --stats"),
        ("Groups", "--data --keep-days --creation-key-file"),
        ("On the internet", "--public-url --proxy"),
    ];

    public static IEnumerable<(string Heading, Option Option)> Arrange(Option[] options)
    {
        (string Heading, Option Option)[] grouped =
        [
            .. from named in options.Length > MostWithoutHeadings ? Groups : []
               from name in named.Flags.Split(' ')
               join option in options on name equals option.Name
               select (named.Heading, option),
        ];
        return options.Except(grouped.Select(flag => flag.Option)).Select(option => (General, option)).Concat(grouped);
    }
}
