namespace Evenhand.Formats.Reading.Roles;

/// <summary>Why a row or column has its role, as <c>inspect</c> shows it.</summary>
internal static class RoleReasons
{
    public const string Asked = "you said so";
    public const string ByHeading = "its heading says so";
    public const string ByCells = "its cells look so";
    public const string ByPlace = "its place in the table";
    public const string LeftOver = "no other column is left for it";
    public const string Unused = "nothing in this layout needs it";
    public const string Bookkeeping = "a form's own bookkeeping";
    public const string OtherQuestion = "another question of the form";
    public const string Text = "there is text, not values";
    public const string Sum = "the sum of the others";
    public const string Tally = "numbers beside answers in words";
    public const string Replaced = "a later answer replaces it";
    public const string OfItem = "one item's values";
    public const string OfPerson = "one person's values";
}
