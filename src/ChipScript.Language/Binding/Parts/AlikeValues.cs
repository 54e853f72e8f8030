using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Binding;

/// <summary>
/// Collects values that must have one type, such as the items of a list. A fraction widens ints beside it.
/// </summary>
/// <param name="binder">Takes the errors.</param>
/// <param name="known">Their type, as far as it is known already.</param>
/// <param name="what">The values, as an error names them.</param>
internal sealed class AlikeValues(Binder binder, ChipType known, string what) : BinderPart(binder)
{
    private readonly List<Bound> values = [];
    private ChipType type = known.WithNewHoles();

    public ChipType Type =>
        type.Actual is Hole && values.Exists(value => value is BoundError) ? ChipType.Error : type.Actual;

    public void Add(Location place, Bound value)
    {
        var common = type.Unify(value.Type) ? type : Conversions.Common(type.Actual, value.Type);
        if (common is not null && Conversions.Convert(value, common) is not null)
        {
            type = common;
            values.Add(value);
            return;
        }

        AddFailed(place, $"{what} have one type: this is {value.Type.Described}, but the first is {type.Described}");
    }

    public void AddFailed() => values.Add(new BoundError());

    public void AddFailed(Location place, string message) => values.Add(Error(place, message));

    public List<Bound> Finish() => values.ConvertAll(value => Conversions.Convert(value, type) ?? value);
}
