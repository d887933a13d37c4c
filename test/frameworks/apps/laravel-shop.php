<?php
// A small Laravel service with its default error handling. Usage: php -S 127.0.0.1:<port> laravel-shop.php

use Illuminate\Foundation\{Application, Bootstrap, Exceptions\Handler, Http\Kernel};
use Illuminate\Http\Request;
use Illuminate\Support\Facades\{Auth, Gate, Route};

require 'Illuminate/autoload.php';

class ShopKernel extends Kernel
{
    // The configuration is given below, not read from files.
    protected $bootstrappers = [
        Bootstrap\HandleExceptions::class,
        Bootstrap\RegisterFacades::class,
        Bootstrap\RegisterProviders::class,
        Bootstrap\BootProviders::class,
    ];
    protected $routeMiddleware = [
        'auth' => Illuminate\Auth\Middleware\Authenticate::class,
        'throttle' => Illuminate\Routing\Middleware\ThrottleRequests::class,
    ];
}

$app = new Application(getcwd());
is_dir('bootstrap/cache') || mkdir('bootstrap/cache', 0777, true);
$app['env'] = 'production';
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Handler::class);
$app->instance('config', new Illuminate\Config\Repository([
    'app' => ['debug' => false, 'locale' => 'en', 'providers' => [
        Illuminate\Auth\AuthServiceProvider::class,
        Illuminate\Cache\CacheServiceProvider::class,
        Illuminate\Filesystem\FilesystemServiceProvider::class,
        Illuminate\Foundation\Providers\FoundationServiceProvider::class,
        Illuminate\Translation\TranslationServiceProvider::class,
        Illuminate\Validation\ValidationServiceProvider::class,
        Illuminate\View\ViewServiceProvider::class,
    ]],
    'auth' => ['defaults' => ['guard' => 'api'], 'guards' => ['api' => ['driver' => 'any-token']]],
    'cache' => ['default' => 'file', 'stores' => ['file' => ['driver' => 'file', 'path' => getcwd() . '/cache']]],
    'logging' => ['default' => 'errors', 'channels' => ['errors' => ['driver' => 'errorlog']]],
    'view' => ['paths' => [], 'compiled' => getcwd()],
]));

$app->booted(function () {
    Auth::viaRequest('any-token', fn ($request) => $request->bearerToken() ? new Illuminate\Auth\GenericUser(['id' => 1]) : null);
    Route::middleware('auth')->group(function () {
        Route::post('orders', fn (Request $request) => $request->validate(['name' => 'required']) && abort(409));
        Route::get('orders/{id}', fn () => abort(404));
        Route::delete('orders/{id}', fn () => Gate::authorize('cancel'));
    });
    Route::get('health', fn () => throw new RuntimeException('The database is down.'))->middleware('throttle:1,1');
    // Laravel has no generator of its own, so this document is written out.
    Route::get('openapi.json', fn () => file_get_contents(__DIR__ . '/laravel-shop.json'));
});
(new ShopKernel($app, $app['router']))->handle(Request::capture())->send();
