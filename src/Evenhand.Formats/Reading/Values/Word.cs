using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Values;

/// <summary>
/// A word among a table's values, in all its spellings, with the worth that --levels gives it, if any, and the cell where it first stands.
/// </summary>
internal sealed record Word(string Text, Level Level, Worth? Given, CellAddress First)
{
    public Level Level { get; set; } = Level;

    public Worth? Given { get; set; } = Given;

    /// <summary>Whether it is a number that --levels makes a label.</summary>
    public bool IsNumber { get; init; }

    public int? Rank { get; set; }

    public int Count { get; set; }

    public Worth? Worth { get; set; }

    public KeyValuePair<string, int> Counted => new(Text, Count);
}
