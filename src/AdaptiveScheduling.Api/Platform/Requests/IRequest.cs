namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>A request body that can check itself and become a type that cannot hold a bad value.</summary>
internal interface IRequest<out TChecked>
{
    TChecked Check();
}
