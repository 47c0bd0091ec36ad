using Evenhand.Formats.Reading.Tables;

namespace Evenhand.Formats.Reading.Roles;

/// <summary>The rows of a table, or its columns: those that hold the data, and the others, each with its role.</summary>
internal sealed class Axis(bool isRows, bool isAgents)
{
    public bool IsRows => isRows;

    public bool IsAgents => isAgents;

    /// <summary>"row" or "column".</summary>
    public string Noun => isRows ? "row" : "column";

    /// <summary>The table's index of each row or column of data. In a grid each is an agent or an item, and has a name.</summary>
    public List<int> Lines { get; } = [];

    public List<string> Names { get; } = [];

    public List<TableLine> Others { get; } = [];

    /// <summary>Where one of these lines crosses a line of the other axis.</summary>
    public CellAddress At(int line, int across) => isRows ? new(line, across) : new(across, line);

    public void Add(int line, string name)
    {
        Lines.Add(line);
        Names.Add(name);
    }

    /// <summary>Takes these lines out of the data.</summary>
    public void SetAside(List<TableLine> lines)
    {
        HashSet<int> leaving = [.. lines.Select(line => line.Index)];
        int place = 0;
        Names.RemoveAll(_ => leaving.Contains(Lines[place++]));
        Lines.RemoveAll(leaving.Contains);
        Others.AddRange(lines);
    }
}
