namespace Evenhand.Formats.Reading.Roles;

/// <summary>A row or column, counted from 0, with its role and the reason for it.</summary>
internal sealed record TableLine(int Index, string Name, LineRole Role, string Reason)
{
    /// <summary>Which choice a column of choices holds, from 1.</summary>
    public int Place { get; init; }

    /// <summary>The column that holds the value of each choice in this one.</summary>
    public int? Partner { get; init; }

    /// <summary>What stands between the items in a cell that lists several.</summary>
    public char? Separator { get; init; }

    /// <summary>The day or period that is part of the name of each item in the column, where several columns offer the same ones.</summary>
    public string Period { get; init; } = "";

    /// <summary>Whether an attribute is known of the items, and not of the people.</summary>
    public bool IsOfItems { get; init; }

    public bool IsOfAgents => Role == LineRole.Attribute ? !IsOfItems : Role.IsOfAgents();
}
