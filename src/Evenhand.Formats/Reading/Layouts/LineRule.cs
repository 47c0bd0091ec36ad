namespace Evenhand.Formats.Reading.Layouts;

/// <summary>One way to tell that a row or column of a grid is no person and no item.</summary>
/// <param name="RoleOf">The line's role if it passes the test; otherwise null. A doubtful line may keep the role of a value.</param>
/// <param name="Reason">Why, in words that follow "since" or "though".</param>
/// <param name="IsSure">Whether a note will do. Otherwise it is a doubt.</param>
internal sealed record LineRule(Func<GridLine, LineRole?> RoleOf, string Reason, bool IsSure)
{
    public static LineRule Sure(Func<GridLine, bool> test, LineRole role, string reason) =>
        new(line => test(line) ? role : null, reason, IsSure: true);

    public static LineRule Doubtful(Func<GridLine, bool> test, LineRole role, string reason) =>
        Sure(test, role, reason) with { IsSure = false };
}
