"""A small Django REST framework service with its default error handling. Usage: drf_shop.py <port>"""
import sys
from types import SimpleNamespace
from wsgiref.simple_server import make_server

from django.conf import settings
from django.core.wsgi import get_wsgi_application

settings.configure(
    SECRET_KEY="not secret",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth", "rest_framework", "drf_spectacular"],
    REST_FRAMEWORK={"DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema"},
)
application = get_wsgi_application()

from django.http import Http404
from django.urls import path
from drf_spectacular.authentication import TokenScheme
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularJSONAPIView
from rest_framework import authentication, permissions, serializers, throttling, viewsets
from rest_framework.decorators import api_view, throttle_classes


class AnyToken(authentication.TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key):
        return SimpleNamespace(is_authenticated=True, is_staff=False), key


class AnyTokenScheme(TokenScheme):
    target_class = AnyToken
    name = "bearer"
    priority = 1


class OncePerMinute(throttling.AnonRateThrottle):
    rate = "1/min"


class OrderSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True)
    name = serializers.CharField()
    voucher = serializers.CharField(write_only=True, required=False)
    lines = serializers.ListField(child=serializers.IntegerField(), required=False)


class Orders(viewsets.GenericViewSet):
    serializer_class = OrderSerializer
    authentication_classes = [AnyToken]

    def get_permissions(self):
        return [permissions.IsAdminUser() if self.action == "destroy" else permissions.IsAuthenticated()]

    def create(self, request):
        OrderSerializer(data=request.data).is_valid(raise_exception=True)
        raise serializers.ValidationError("The item is sold out.")

    def retrieve(self, request, id):
        raise Http404

    def destroy(self, request, id):
        raise Http404


@extend_schema(responses={204: None})
@api_view()
@throttle_classes([OncePerMinute])
def health(request):
    raise RuntimeError("The database is down.")


urlpatterns = [
    path("health", health),
    path("orders", Orders.as_view({"post": "create"})),
    path("orders/<int:id>", Orders.as_view({"get": "retrieve", "delete": "destroy"})),
    path("openapi.json", SpectacularJSONAPIView.as_view()),
]
make_server("127.0.0.1", int(sys.argv[1]), application).serve_forever()
